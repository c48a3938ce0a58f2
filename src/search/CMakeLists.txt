starlane_part(search USES base settings)
