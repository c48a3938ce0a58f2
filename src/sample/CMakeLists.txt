starlane_part(sample USES formats)
