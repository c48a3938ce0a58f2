starlane_part(campaign USES download render sample settings store)
