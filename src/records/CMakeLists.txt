starlane_part(records USES galaxy trade)
