starlane_part(journey USES galaxy search)
