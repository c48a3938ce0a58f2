starlane_part(campaign USES comms market render sample scenario settings store)
