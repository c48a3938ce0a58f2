starlane_part(campaign USES comms download market render sample scenario settings store)
