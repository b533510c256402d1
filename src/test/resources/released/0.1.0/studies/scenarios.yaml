kind: scenarios
horizon: 1
rates: {model: vasicek}
terms: [5]
assets: [{name: equity, volatility: 0.2}]
stop: {paths: 32}
