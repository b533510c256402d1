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
        - [74.7, 73.8, 74.2, 74.9, 75.5, 75.9, 75.3, 72.2, 68.6, 62.2]
        - [75.9, 75.8, 76.0, 76.3, 76.5, 76.4, 75.2, 72.0, 68.6, 62.6]
        - [77.1, 77.3, 77.5, 77.7, 77.7, 77.3, 75.7, 72.3, 68.8, 62.9]
        - [78.0, 78.4, 78.6, 78.7, 78.7, 78.0, 76.2, 72.6, 69.1, 62.9]
        - [78.8, 79.2, 79.4, 79.4, 79.3, 78.5, 76.6, 72.7, 69.2, 62.8]
        - [78.8, 79.2, 79.4, 79.4, 79.2, 78.3, 76.3, 72.4, 68.6, 62.0]
        - [77.3, 77.7, 78.0, 78.0, 77.8, 76.9, 74.8, 70.9, 67.0, 60.2]
        - [73.3, 73.7, 74.0, 74.0, 73.8, 73.0, 71.0, 67.0, 63.1, 56.6]
        - [68.8, 69.2, 69.5, 69.5, 69.2, 68.3, 66.3, 62.6, 58.9, 52.8]
        - [61.3, 61.6, 61.7, 61.5, 61.2, 60.3, 58.5, 55.3, 52.2, 47.1]
