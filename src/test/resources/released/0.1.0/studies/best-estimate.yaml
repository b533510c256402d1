kind: best-estimate
contract:
  type: euro-savings
  reserve: 100
  maturity: 3
  guaranteedRate: 0.01
rates: {model: vasicek, initial: 0.02, mean: 0.025, speed: 0.2, volatility: 0.01}
spread: {initial: 0.01, mean: 0, speed: 0.3, volatility: 0.01}
surrender:
  structural: 0.05
  dynamic: {alpha: -0.05, beta: -0.01, gamma: 0.01, delta: 0.03, maximum: 0.3, minimum: -0.05}
stop: {relativeError: 0.01}
