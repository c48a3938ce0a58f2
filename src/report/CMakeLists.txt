starlane_part(report
  USES base calendar campaign comms dice formats galaxy journey market search settings text trade trading traffic)
