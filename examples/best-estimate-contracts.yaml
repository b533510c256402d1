# A book of euro savings contracts, read from a file with French headers.
kind: best-estimate
contracts: data/euro-contracts.csv
rates: {model: vasicek, initial: 0.02, mean: 0.025, speed: 0.2, volatility: 0.01}
spread: {initial: 0, mean: -0.005, speed: 0.3, volatility: 0.008, rateCorrelation: -0.5}
surrender:
  structural: 0.04 # for the contracts that give none
  dynamic: {alpha: -0.05, beta: -0.01, gamma: 0.01, delta: 0.03, maximum: 0.3, minimum: -0.05}
stop: {relativeError: 0.0002}
