# A made-up portfolio as French Excel saves it: Windows-1252, semicolons, decimal commas,
# a title and a total row. "provisor check" shows how each file was understood.
kind: pdd
horizons: [1, 5]
rates: {model: vasicek, initial: 2%, mean: 2.5%, speed: 0.2, volatility: 1%}
portfolio:
  lines: data/inventaire.csv # two rows share an ISIN: they are lots of one security
  correlation: data/correlations.csv # a triangle, matched to the lines by name
  rateCorrelation: 0.1
rule: {preset: french-gaap}
stop: {relativeError: 0.5%}
