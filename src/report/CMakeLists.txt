starlane_part(report
  USES base calendar campaign comms dice formats galaxy journey market scenario search settings text trade trading traffic)
