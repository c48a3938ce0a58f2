starlane_part(campaign USES comms market records render sample scenario settings store)
