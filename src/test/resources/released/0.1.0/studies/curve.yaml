kind: curve
curve:
  instrument: swap
  rates:
    - {maturity: 1, rate: 0.0328}
    - {maturity: 2, rate: 0.0339}
    - {maturity: 3, rate: 0.0331}
    - {maturity: 5, rate: 0.0324}
    - {maturity: 7, rate: 0.0320}
    - {maturity: 10, rate: 0.0320}
    - {maturity: 15, rate: 0.0314}
    - {maturity: 20, rate: 0.0293}
  extrapolation: {method: smith-wilson, ultimateRate: 0.0345, creditAdjustment: 0.001}
maturities: [1, 2, 5, 10, 15, 20, 25, 30, 40, 60, 100, 150]
