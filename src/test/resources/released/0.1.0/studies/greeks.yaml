kind: greeks
horizons: [1]
portfolio:
  lines: [{name: A, quantity: 1, cost: 110, price: 100, volatility: 0.3}]
greeks: [delta, vega]
stop: {relativeError: 0.05}
