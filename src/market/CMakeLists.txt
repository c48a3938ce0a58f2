starlane_part(market USES base galaxy hex journey settings text trading)
