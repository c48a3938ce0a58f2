starlane_part(cli USES settings sample)
