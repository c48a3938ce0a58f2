starlane_part(galaxy USES hex text)
