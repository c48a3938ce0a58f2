starlane_part(campaign USES download render sample scenario settings store)
