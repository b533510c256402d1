# The PDD under stochastic volatility and jumps. Each line follows an asset of the economy.
kind: pdd
horizons: [1, 3]
economy:
  rates: {model: vasicek, initial: 0.02, mean: 0.025, speed: 0.2, volatility: 0.01}
  assets:
    - {name: europe, model: heston, variance: 0.04, meanVariance: 0.05, speed: 1.5, volatilityOfVariance: 0.35, correlation: -0.7}
    - {name: emerging, model: merton, volatility: 0.2, jumpIntensity: 0.8, jumpMean: -0.15, jumpDeviation: 0.15}
  dependence:
    pairs: [{between: [europe, emerging], correlation: 0.6}]
portfolio:
  lines:
    - {name: Index fund, quantity: 1000, cost: 110, price: 100, asset: europe}
    - {name: Bank, quantity: 1000, cost: 110, price: 100, asset: europe, beta: 1.4, ownVolatility: 0.15}
    - {name: Emerging fund, quantity: 1000, cost: 110, price: 100, asset: emerging}
rule: {preset: french-gaap, monitoring: daily}
stop: {relativeError: 0.01}
