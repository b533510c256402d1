# A risk-neutral set to hand over. With --out DIR, the central, up and down sets go to
# DIR/scenarios.csv, scenarios-up.csv and scenarios-down.csv, and in SimBEL's layout to DIR/esg.
kind: scenarios
horizon: 30 # years
sampling: sobol # spreads the scenarios evenly
adjust: true # the means then give back today's prices exactly
spotRates: true # adds spot1, spot10, spot20
totalReturns: true # adds equityTotalReturn, propertyTotalReturn
shocks: {} # the standard formula's; or your own curves, as up and down
simbel: {property: [property]} # the other assets are equity
rates:
  model: hull-white
  speed: 0.05
  volatility: 0.008
  curve:
    rates:
      - {maturity: 1, rate: 0.0318}
      - {maturity: 5, rate: 0.0313}
      - {maturity: 10, rate: 0.0309}
      - {maturity: 20, rate: 0.0277}
    extrapolation: {method: smith-wilson, ultimateRate: 0.0345}
terms: [1, 10, 20]
assets:
  - {name: equity, volatility: 0.18, dividendYield: 0.025}
  - {name: property, volatility: 0.1, dividendYield: 0.03}
inflation: {model: vasicek, initial: 0.03, mean: 0.02, speed: 0.4, volatility: 0.008}
dependence:
  pairs:
    - {between: [rates, equity], correlation: 0.2}
    - {between: [rates, inflation], correlation: 0.4}
    - {between: [equity, property], correlation: 0.5}
stop: {paths: 1000}
