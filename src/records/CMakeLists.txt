starlane_part(records USES base galaxy text trade)
