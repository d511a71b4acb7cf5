# Model-written.
lists:
  statistic:
    mean: media [aritmetica]
    median: mediana
    sum: somma
    geometricMean: media geometrica
    sampleVariance: varianza [campionaria]
    populationVariance: varianza della popolazione
    sampleDeviation: deviazione standard [campionaria]
    populationDeviation: deviazione standard della popolazione|scarto quadratico medio
  loose:
    sum: totale
    range: campo di variazione
    minimum: minimo
    maximum: massimo
rules:
  ask: '[<what_is>|calcola|calcolo|calcolare|trova] [<the>]'
sentences:
  - <ask> ({statistic}|{loose}) (di|tra|fra|dei (numeri|voti|valori)) {numbers}
  - <ask> {statistic} [voti] {plainList}
  # `moda 2020 2021` is about fashion.
  - say: <ask> moda (di|tra|fra) {numbers}
    set: { statistic: mode }
texts:
  name: Statistica
  of: '{statistic} di {numbers}'
  ofMany: '{statistic} di {count} numeri'
  noMode: Nessuna moda
  statistics:
    mean: Media
    median: Mediana
    mode: Moda
    sum: Somma
    range: Campo di variazione
    minimum: Minimo
    maximum: Massimo
    geometricMean: Media geometrica
    sampleVariance: Varianza campionaria
    populationVariance: Varianza della popolazione
    sampleDeviation: Deviazione standard campionaria
    populationDeviation: Deviazione standard della popolazione
examples: [media tra 6 7 e 8, mediana di 3 9 4]
never: [media world, moda 2020 2021, terza media]
