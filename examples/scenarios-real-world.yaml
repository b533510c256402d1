# Real-world scenarios whose good years come together, reduced to 20 weighted ones.
kind: scenarios
horizon: 10
measure: real-world
rates: {model: shifted-lognormal, initial: 0.01, mean: 0.025, deviation: 0.015, halfLife: 5, shift: -0.01}
terms: [10]
assets:
  - {name: equity, volatility: 0.2, drift: 0.06}
  - {name: property, volatility: 0.08, drift: 0.04}
inflation: {model: fisher, realRate: -0.005, beta: 0.5}
credit:
  model: lmn
  intensity: {initial: 0.01, mean: 0.02, speed: 0.3, volatility: 0.08}
  liquidity: {initial: 0.003, volatility: 0.002}
  lossGivenDefault: 0.6
  coupon: 0.03
dependence:
  copula: hrt
  pairs:
    - {between: [rates, equity], kendall: 0.2347}
    - {between: [rates, property], kendall: 0.0227}
reduction: {count: 20, by: equity}
stop: {paths: 2000}
