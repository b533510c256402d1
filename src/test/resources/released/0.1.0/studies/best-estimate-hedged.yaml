kind: best-estimate
contract:
  type: unit-linked
  reserve: 100
  maturity: 2
  volatility: 0.16
  deathGuarantee:
    age: 70
    floor: 100
    mortality: mortality.csv
    hedging: {paths: 1000, tradesPerYear: 4, transactionCost: 0.001, riskPremium: 0.03, level: 0.995}
rates: {model: vasicek, initial: 0.03, mean: 0.03, speed: 0, volatility: 0}
surrender: {structural: 0.02, belowInitial: 0.05}
stop: {relativeError: 0.01}
