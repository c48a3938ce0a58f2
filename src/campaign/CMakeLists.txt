starlane_part(campaign USES download market render sample scenario settings store)
