starlane_part(calendar USES base text)
