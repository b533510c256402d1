# A unit-linked contract that pays back the premium at death, and the cost of hedging that.
kind: best-estimate
contract:
  type: unit-linked
  reserve: 100
  maturity: 10
  volatility: 0.16
  deathGuarantee:
    age: 70
    floor: 100
    # A synthetic table: bring your own. It follows Makeham's law, with a force of mortality
    # of 0.00022 + 0.0000027 x 1.124^age.
    mortality: data/mortality-makeham.csv
    hedging: {tradesPerYear: 52, transactionCost: 0.001, riskPremium: 0.03, level: 0.995}
rates: {model: vasicek, initial: 0.03, mean: 0.03, speed: 0, volatility: 0}
surrender: {structural: 0.02, belowInitial: 0.05}
stop: {relativeError: 0.00001}
