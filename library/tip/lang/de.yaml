# Model-written.
rules:
  percent: '{percent} (%|prozent)'
  bill: '[einer rechnung (von|über)] {bill} [rechnung]'
  split: '[geteilt] (durch {people} [personen]|(für|auf|bei) {people} (personen|leute))'
sentences:
  - sure: true
    say:
      - '[wie-viel [ist|sind]] [<percent>] trinkgeld (bei|für|auf|von) <bill> [<split>]'
      - trinkgeld (<percent>; [bei|für|auf|von] <bill>) [<split>]
      - <bill> [plus|+|mit] <percent> trinkgeld [<split>]
      - (trinkgeld-rechner|trinkgeld berechnen) [<bill>]
texts:
  name: Trinkgeld
  unit: Trinkgeld
  shareOf: '{percent} % von {bill}'
  total: Gesamt
  eachPays: '{count, plural, one {Eine Person zahlt} other {Pro Person bei #}}'
  amount: Rechnung
  percent: Trinkgeld, %
  people: Personen
  check: Bitte die Zahlen unten prüfen
examples:
  10% trinkgeld bei 46 euro: { percent: 10, bill: { amount: 46 } }
  90 euro mit 5 prozent trinkgeld durch 4: { people: 4 }
never: [trinkgeld italien, 5 euro trinkgeld, trinkgeld steuerfrei]
