starlane_part(creation USES base calendar dice formats galaxy hex sample settings territory text)
