starlane_part(trading USES base calendar dice formats galaxy hex settings text)
