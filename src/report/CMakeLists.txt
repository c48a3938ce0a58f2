starlane_part(report USES campaign)
