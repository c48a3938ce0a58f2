starlane_part(trade USES galaxy search)
