starlane_part(comms USES base galaxy journey jump search settings trade)
