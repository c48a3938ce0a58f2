starlane_part(render USES galaxy trade)
