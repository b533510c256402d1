kind: surface
method: piecewise-polynomial
points:
  - {x: 4, y: 4, value: 231}
  - {x: 8, y: 4, value: 199}
  - {x: 12, y: 4, value: 162}
  - {x: 4, y: 8, value: 222}
  - {x: 8, y: 8, value: 194}
  - {x: 12, y: 8, value: 160}
  - {x: 4, y: 12, value: 206}
  - {x: 8, y: 12, value: 183}
  - {x: 12, y: 12, value: 154}
grid:
  x: {from: 4, to: 12, count: 5}
  y: [4, 6, 8, 10, 12]
backtest:
  - {x: 6, y: 6, value: 213}
  - {x: 10, y: 10, value: 173}
