starlane_part(platform)
