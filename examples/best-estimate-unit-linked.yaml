# A unit-linked contract with no guarantee. However its holders leave, the discounted flows
# must add up to its initial value: table checks shows that they do.
kind: best-estimate
contract: {type: unit-linked, reserve: 100, maturity: 10, volatility: 0.16}
rates: {model: vasicek, initial: 0.02, mean: 0.025, speed: 0.2, volatility: 0.01}
surrender:
  structural: 0.02 # at each year end
  belowInitial: 0.05 # more, when the unit is under its initial value
