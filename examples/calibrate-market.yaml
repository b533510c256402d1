# A LIBOR market model fitted to a grid of swaptions, then two indices fitted to implied
# volatilities, net of what those rates add. The quotes are made up.
kind: calibrate
lmm:
  curve:
    rates:
      - {maturity: 1, rate: 0.0318}
      - {maturity: 5, rate: 0.0313}
      - {maturity: 10, rate: 0.0309}
      - {maturity: 20, rate: 0.0277}
    extrapolation: {method: smith-wilson, ultimateRate: 0.0345}
  swaptions: data/swaption-volatilities.csv
assets:
  - name: equity
    model: heston # or merton, or black-scholes
    dividendYield: 0.025
    rateCorrelation: 0.1
    volatilities: data/equity-volatilities.csv
  - name: property # black-scholes, with a volatility by period
    volatilities:
      - {expiry: 1Y, volatility: 0.12}
      - {expiry: 5Y, volatility: 0.125}
      - {expiry: 10Y, volatility: 0.13}
      - {expiry: 20Y, volatility: 0.14}
