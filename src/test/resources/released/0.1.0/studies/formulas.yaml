kind: formulas
threshold: 0.8
lines:
  - {name: Near, cost: 100, price: 82, volatility: 0.2, drift: 0.04, closingPrice: 74}
  - {name: Under, cost: 100, price: 72, volatility: 0.2, drift: 0.04, closingPrice: 77}
  - {name: Provisioned, cost: 100, price: 70, volatility: 0.2, drift: 0.04, provisioned: true}
  - {name: Covered, cost: 100, price: 78, volatility: 0.2, drift: 0.04, struckValue: 104}
  - {name: Capped, cost: 100, price: 70, volatility: 0.2, drift: 0.04, provisioned: true, struckValue: 85}
bondFunds:
  - name: Long bonds
    cost: 100
    price: 81
    closingPrice: 75
    duration: 12
    initialYield: 0.03
    longRunYield: 0.03
    speed: 0.1
    volatility: 0.2
cutOff: 0.5
