starlane_part(traffic USES base calendar comms dice galaxy hex search settings text trade)
