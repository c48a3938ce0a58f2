starlane_part(download USES formats)
