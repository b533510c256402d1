# Tests a scenario file that another tool wrote. This one is made up, and far smaller than a real one.
kind: validate
scenarios: # a long table, or the folder of a set in SimBEL's layout
  file: data/vendor-scenarios.csv
  dividendYield: {equity: 0.02} # the yield that its prices leave out
curve: # the file's own if absent; or EIOPA's workbook: {file: EIOPA_RFR_Term_Structures.xlsx, country: Euro}
  rates: [{maturity: 1, rate: 0.03}, {maturity: 30, rate: 0.03}]
quotes: # as in kind calibrate; a standard grid if absent
  grids:
    - expiries: [1Y, 2Y, 5Y]
      tenors: [1Y, 2Y, 5Y, 10Y]
      unit: normal-bp
      quotes: [[88, 87, 84, 80], [86, 85, 82, 79], [82, 81, 79, 76]]
tolerance: {curve: 0.02, assets: 0.05, volatility: 0.1}
