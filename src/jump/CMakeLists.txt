starlane_part(jump USES hex search)
