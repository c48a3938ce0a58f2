starlane_part(store USES galaxy trade)
