kind: allocation
scenarios: 32
rates: {model: vasicek, initial: 0.02, mean: 0.03, speed: 0.15, volatility: 0.008}
fund:
  bonds: {bookValue: 860, coupons: 0.026, meanMaturity: 5, corporateShare: 0.4}
  equity:
    lines:
      - {name: Europe, quantity: 0.5, cost: 90, price: 100, volatility: 0.18, dividendYield: 0.03}
      - {name: Banks, quantity: 0.3, cost: 115, price: 100, volatility: 0.28, dividendYield: 0.04}
    correlation: 0.6
    riskPremium: 0.04
  property:
    value: 70
    bookValue: 60
    price: {volatility: 0.1}
    equityCorrelation: 0.3
    riskPremium: 0.025
    rent: 0.035
  cash: 30
  contracts:
    reserve: 920
    profitReserve: 30
    creditedRate: 0.02
    profitSharing: 0.95
    charges: 0.006
    expenses: 0.003
    premiums: 0.04
    surrender:
      structural: 0.06
      dynamic: {alpha: -0.05, beta: -0.01, gamma: 0.01, delta: 0.03, maximum: 0.3, minimum: -0.05}
grid:
  equity: [0.04, 0.12]
  property: [0.04, 0.08]
realWorld: {horizon: 3, ruinThreshold: 0.8}
solvency: {horizon: 5, shocks: {spread: 0.07}}
select: {top: 2}
