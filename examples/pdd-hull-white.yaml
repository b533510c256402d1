# The PDD of one line, on a short rate that reprices today's curve.
kind: pdd
horizons: [1, 5, 10, 15]
rates:
  model: hull-white
  speed: 0.05
  volatility: 0.01
  curve: # or EIOPA's workbook: {file: EIOPA_RFR_Term_Structures.xlsx, country: Euro}
    rates:
      - {maturity: 1, rate: 0.0318}
      - {maturity: 2, rate: 0.0330}
      - {maturity: 5, rate: 0.0313}
      - {maturity: 10, rate: 0.0309}
      - {maturity: 20, rate: 0.0277}
discounting: curve # or initial-rate, path
portfolio:
  lines:
    - {name: A, cost: 110, price: 100, volatility: 0.3}
  rateCorrelation: 0.1
