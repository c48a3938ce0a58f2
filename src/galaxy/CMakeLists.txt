starlane_part(galaxy USES base hex settings text)
