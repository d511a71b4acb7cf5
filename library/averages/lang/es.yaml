# Model-written.
lists:
  statistic:
    mean: media [aritmética]|promedio
    median: mediana
    mode: moda
    sum: suma
    geometricMean: media geométrica
    sampleVariance: varianza [muestral]
    populationVariance: varianza poblacional
    sampleDeviation: desviación (estándar|típica) [muestral]
    populationDeviation: desviación (estándar|típica) poblacional
  loose: { range: rango, minimum: mínimo, maximum: máximo }
rules:
  ask: '[<what_is>|calcula[r]|saca[r]] [el|la]'
sentences:
  - <ask> ({statistic}|{loose}) de [los números] {numbers}
  - <ask> {statistic} (entre {numbers}|{plainList})
texts:
  name: Estadística
  of: '{statistic} de {numbers}'
  ofMany: '{statistic} de {count} números'
  noMode: No hay moda
  statistics:
    {
      mean: Media,
      median: Mediana,
      mode: Moda,
      sum: Suma,
      range: Rango,
      minimum: Mínimo,
      maximum: Máximo,
      geometricMean: Media geométrica,
      sampleVariance: Varianza muestral,
      populationVariance: Varianza poblacional,
      sampleDeviation: Desviación estándar muestral,
      populationDeviation: Desviación estándar poblacional,
    }
examples:
  promedio de 3, 9 y 4: { statistic: mean }
never: [moda 2026 2027, edad media, media maratón]
