starlane_part(journey USES base galaxy hex jump search settings text)
