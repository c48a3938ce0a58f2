starlane_part(jump USES base hex search)
