# How the solvency capital of a savings fund moves with the fund and the market.
kind: sensitivity
study:
  kind: scr
  contract: {assets: 100, policyholderShare: 0.92, equityShare: 0.4, guaranteedRate: 0, maturity: 2}
  market: {rate: 0.025, drift: 0.03, realVolatility: 0.2, impliedVolatility: 0.15}
  stop: {relativeError: 0.001} # applies to each sensitivity
parameters:
  - contract.equityShare
  - contract.guaranteedRate
  - market.rate
  - market.realVolatility
  - market.impliedVolatility
