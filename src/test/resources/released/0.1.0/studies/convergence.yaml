kind: convergence
horizons: [1]
portfolio:
  lines: [{name: A, quantity: 1, cost: 110, price: 100, volatility: 0.3}]
methods: [naive, exact]
steps: [2, 4]
paths: [1024, 4096]
stop: {relativeError: 0.05}
