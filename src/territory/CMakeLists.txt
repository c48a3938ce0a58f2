starlane_part(territory USES base galaxy hex trade)
