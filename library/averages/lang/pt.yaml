# Model-written.
lists:
  statistic:
    mean: média [aritmética|simples]
    median: mediana
    sum: soma|somatório
    geometricMean: média geométrica
    sampleVariance: variância [amostral]
    populationVariance: variância populacional
    sampleDeviation: desvio-padrão [amostral]
    populationDeviation: desvio-padrão populacional
    mode: moda
  loose: { sum: total, range: amplitude, minimum: mínimo|menor, maximum: máximo|maior }
rules:
  ask: '[<what_is>|calcular|calcule] [<the>]'
sentences:
  - <ask> ({statistic}|{loose}) (de|entre|(dos|entre os) (números|valores)) {numbers}
  - <ask> {statistic} {plainList}
texts:
  name: Médias
  of: '{statistic} de {numbers}'
  ofMany: '{statistic} de {count} números'
  noMode: Sem moda
  statistics:
    {
      mean: Média,
      median: Mediana,
      mode: Moda,
      sum: Soma,
      range: Amplitude,
      minimum: Mínimo,
      maximum: Máximo,
      geometricMean: Média geométrica,
      sampleVariance: Variância amostral,
      populationVariance: Variância populacional,
      sampleDeviation: Desvio padrão amostral,
      populationDeviation: Desvio padrão populacional,
    }
examples:
  média de 7, 8 e 9: { statistic: mean }
  qual a mediana de 3 9 4: { statistic: median }
never: [moda anos 80, idade média, moda 2026 2027]
