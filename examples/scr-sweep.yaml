# What outer paths, inner paths and time steps each do to textbook nested simulation.
# The closed form is 8.216. Outer paths narrow the interval, inner paths shrink the bias that is
# estimated and removed, and steps change nothing, because each is exact.
kind: scr
level: 0.98
methods: [nested]
contract: {assets: 100, policyholderShare: 0.92, equityShare: 0.4, guaranteedRate: 0, maturity: 2}
market: {rate: 0.025, drift: 0.03, realVolatility: 0.2, impliedVolatility: 0.15}
outer: {sampling: plain}
nested: {adaptive: false}
sweep:
  stop.paths: [1000, 10000, 50000]
  nested.innerPaths: [10, 100, 1000]
  outer.steps: [1, 12, 250]
