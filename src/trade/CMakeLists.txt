starlane_part(trade USES galaxy jump search)
