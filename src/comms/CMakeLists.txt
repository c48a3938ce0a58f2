starlane_part(comms USES galaxy journey jump search trade)
