# The default intensity from CDS spreads, then the liquidity spread from bond prices.
# The quotes are made up.
kind: calibrate
credit:
  curve:
    rates: [{maturity: 1, rate: 0.0318}, {maturity: 10, rate: 0.0309}, {maturity: 20, rate: 0.0277}]
  lossGivenDefault: 0.6
  volatility: 0.08 # of the intensity: CDS spreads say little about it
  cds:
    - {maturity: 1, spread: 0.0068}
    - {maturity: 3, spread: 0.0080}
    - {maturity: 5, spread: 0.0087}
    - {maturity: 7, spread: 0.0093}
    - {maturity: 10, spread: 0.0097}
  bonds:
    - {maturity: 3, coupon: 0.04, price: 0.993}
    - {maturity: 5, coupon: 0.035, price: 0.964}
    - {maturity: 7.5, coupon: 0.04, price: 0.982}
    - {maturity: 15, coupon: 0.04, price: 0.983}
