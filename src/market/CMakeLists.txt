starlane_part(market USES base galaxy journey settings text)
