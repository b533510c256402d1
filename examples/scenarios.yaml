# Risk-neutral scenarios with their validation. With --out DIR, they go to DIR/scenarios.csv.
kind: scenarios
horizon: 30 # years
measure: risk-neutral # under real-world, the market prices of risk below apply
rates:
  model: hull-white # or vasicek, cir, shifted-lognormal, nelson-siegel
  speed: 0.05
  volatility: 0.008
  curve: # or EIOPA's workbook: {file: EIOPA_RFR_Term_Structures.xlsx, country: Euro}
    rates:
      - {maturity: 1, rate: 0.0318}
      - {maturity: 5, rate: 0.0313}
      - {maturity: 10, rate: 0.0309}
      - {maturity: 20, rate: 0.0277}
    extrapolation: {method: smith-wilson, ultimateRate: 0.0345}
rateRiskPrice: -0.1
terms: [1, 5, 10, 20] # of the zero-coupon prices on each row
assets:
  - {name: equity, model: merton, volatility: 0.15, jumpIntensity: 0.3, jumpMean: -0.1, jumpDeviation: 0.15, riskPrice: 0.25}
  - {name: property, volatility: 0.1, dividendYield: 0.03, riskPrice: 0.2}
inflation: {model: vasicek, initial: 0.03, mean: 0.02, speed: 0.4, volatility: 0.008}
credit: {model: mean-reverting, initial: 0.012, mean: 0.01, speed: 0.3, volatility: 0.003, duration: 6}
dependence:
  copula: gaussian # or student, clayton, gumbel, frank, hrt
  pairs: # the others are independent
    - {between: [rates, equity], correlation: 0.2}
    - {between: [rates, inflation], correlation: 0.4}
    - {between: [equity, property], correlation: 0.5}
    - {between: [equity, credit], correlation: -0.4}
stop: {paths: 2000}
