starlane_part(galaxy USES hex settings text)
