kind: calibrate
hullWhite:
  curve:
    rates:
      - {maturity: 1, rate: 0.0318}
      - {maturity: 5, rate: 0.0313}
      - {maturity: 10, rate: 0.0309}
      - {maturity: 20, rate: 0.0277}
    extrapolation: {method: smith-wilson, ultimateRate: 0.0345}
  swaptions:
    - {expiry: 1, tenor: 5, normalVolatility: 0.0098}
    - {expiry: 5, tenor: 5, normalVolatility: 0.0091}
    - {expiry: 5, tenor: 10, normalVolatility: 0.0083}
    - {expiry: 10, tenor: 10, normalVolatility: 0.0075}
    - {expiry: 20, tenor: 10, normalVolatility: 0.0065}
  caps:
    - {maturity: 10, strike: 0.035, normalVolatility: 0.0096}
histories:
  - name: equity
    model: black-scholes
    values:
      - {date: 2011-12-31, value: 100}
      - {date: 2012-12-31, value: 116}
      - {date: 2013-12-31, value: 139}
      - {date: 2014-12-31, value: 135}
      - {date: 2015-12-31, value: 149}
      - {date: 2016-12-31, value: 154}
      - {date: 2017-12-31, value: 171}
      - {date: 2018-12-31, value: 148}
      - {date: 2019-12-31, value: 190}
      - {date: 2020-12-31, value: 173}
      - {date: 2021-12-31, value: 224}
      - {date: 2022-12-31, value: 199}
