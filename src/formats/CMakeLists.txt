starlane_part(formats USES galaxy)
