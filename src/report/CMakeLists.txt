starlane_part(report
  USES base campaign comms formats galaxy journey market search settings text trade)
