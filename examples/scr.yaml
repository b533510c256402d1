# The solvency capital of a savings fund with a guaranteed return, by four methods.
kind: scr
level: 0.995
methods: [closed-form, nested, lsmc, pde]
contract:
  assets: 100 # market value of the fund
  policyholderShare: 0.92 # the rest is the insurer's
  equityShare: 0.4 # the rest earns the risk-free rate
  guaranteedRate: 0
  maturity: 2
market:
  rate: 0.025
  drift: 0.03 # real-world, over the first year
  realVolatility: 0.2
  impliedVolatility: 0.15 # prices the guarantee
stop: {relativeError: 0.001} # half-width of the 95% interval on each SCR
