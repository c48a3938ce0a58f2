starlane_part(campaign
  USES base calendar comms creation dice formats galaxy journey market platform records render sample scenario
       search settings store territory text trade trading traffic)
