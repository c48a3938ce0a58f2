starlane_part(journey USES galaxy jump search)
