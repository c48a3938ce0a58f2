starlane_part(market USES galaxy journey)
