# Fits G2++ to a grid of swaptions, and prints a block to paste into a study.
# All the figures below are made up.
kind: calibrate
g2:
  curve: # or EIOPA's workbook: {file: EIOPA_RFR_Term_Structures.xlsx, country: Euro}
    rates:
      - {maturity: 1, rate: 0.0245}
      - {maturity: 5, rate: 0.0255}
      - {maturity: 10, rate: 0.0275}
      - {maturity: 20, rate: 0.029}
      - {maturity: 60, rate: 0.028}
  grids: # or a CSV or xlsx file of the same shape, as in swaptions: grid.csv
    - expiries: [1Y, 2Y, 3Y, 4Y, 5Y, 7Y, 10Y, 15Y, 20Y, 30Y]
      tenors: [1Y, 2Y, 3Y, 4Y, 5Y, 7Y, 10Y, 15Y, 20Y, 30Y]
      unit: normal-bp # at the money, unless a strike or a strikeOffset is given
      quotes:
        - [77.1, 78.3, 78.9, 79.2, 79.1, 78.4, 76.6, 73.1, 69.6, 63.8]
        - [79.5, 79.8, 79.8, 79.5, 79.1, 78.0, 75.9, 72.3, 68.9, 63.2]
        - [80.4, 80.2, 79.8, 79.3, 78.7, 77.3, 75.1, 71.5, 68.2, 62.6]
        - [80.5, 80.0, 79.4, 78.7, 78.0, 76.5, 74.2, 70.7, 67.4, 62.0]
        - [80.1, 79.4, 78.7, 77.9, 77.2, 75.6, 73.4, 69.9, 66.7, 61.5]
        - [78.6, 77.8, 77.0, 76.2, 75.4, 73.9, 71.7, 68.4, 65.4, 60.4]
        - [75.9, 75.1, 74.3, 73.6, 72.8, 71.4, 69.3, 66.3, 63.5, 58.9]
        - [71.5, 70.8, 70.1, 69.5, 68.8, 67.5, 65.8, 63.1, 60.7, 56.7]
        - [67.7, 67.0, 66.5, 65.9, 65.3, 64.2, 62.7, 60.3, 58.3, 54.8]
        - [61.4, 60.9, 60.5, 60.0, 59.6, 58.8, 57.6, 55.9, 54.3, 51.7]
