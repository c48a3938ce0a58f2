starlane_part(records USES base calendar dice galaxy text trade)
