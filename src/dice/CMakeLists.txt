starlane_part(dice USES base calendar hex text)
