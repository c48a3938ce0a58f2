starlane_part(campaign
  USES base comms formats galaxy journey market records render sample scenario search settings
       store text trade)
