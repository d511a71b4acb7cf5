# Model-written.
lists:
  statistic:
    mean: moyenne [arithmétique]
    median: médiane
    mode: mode statistique
    sum: somme
    geometricMean: moyenne géométrique
    sampleVariance: variance (de l'échantillon|corrigée)
    # French schools teach the population's formulas under the plain names.
    populationVariance: variance [de la population]
    sampleDeviation: écart-type (de l'échantillon|corrigé)
    populationDeviation: écart-type [de la population]
  loose: { sum: total, range: étendue, minimum: minimum, maximum: maximum }
rules:
  ask: '[<what_is>|calcul[e|er] [de]] [<the>]'
sentences:
  - <ask> {statistic} (de|entre|des (nombres|notes|valeurs)) {numbers}
  - <ask> {loose} de {numbers}
  - <ask> {statistic} {plainList}
texts:
  name: Statistiques
  of: '{statistic} de {numbers}'
  ofMany: '{statistic} de {count} nombres'
  noMode: Aucun mode
  statistics:
    {
      mean: Moyenne,
      median: Médiane,
      mode: Mode,
      sum: Somme,
      range: Étendue,
      minimum: Minimum,
      maximum: Maximum,
      geometricMean: Moyenne géométrique,
      sampleVariance: Variance de l’échantillon,
      populationVariance: Variance de la population,
      sampleDeviation: Écart type de l’échantillon,
      populationDeviation: Écart type de la population,
    }
examples: [moyenne de 12 15 9, quelle est la médiane de 3 9 4]
never: [moyenne section, mode 2024, somme 1916]
