# Tests a scenario file that another tool wrote. This one is made up, and too small to be fit for use.
kind: validate
scenarios: # a long table, or the folder of a set in SimBEL's layout
  file: data/vendor-scenarios.csv
  dividendYield: {equity: 0.02} # the yield that its prices leave out
curve: # the file's own if absent; or EIOPA's workbook: {file: EIOPA_RFR_Term_Structures.xlsx, country: Euro}
  rates: [{maturity: 1, rate: 0.03}, {maturity: 30, rate: 0.03}]
tolerance: {curve: 0.02, assets: 0.05}
