kind: scr
level: 0.995
methods: [closed-form, nested, lsmc]
contract:
  assets: 100
  policyholderShare: 0.92
  equityShare: 0.4
  guaranteedRate: 0
  maturity: 2
market:
  rate: 0.025
  drift: 0.03
  realVolatility: 0.2
  impliedVolatility: 0.15
stop: {paths: 512}
nested: {innerPaths: 16}
lsmc: {fittingPaths: 400}
