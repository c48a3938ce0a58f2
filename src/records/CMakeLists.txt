starlane_part(records USES base calendar dice galaxy hex text trade)
