# Model-written.
lists:
  statistic:
    mean: durchschnitt|mittelwert|arithmetische[s] mittel|notendurchschnitt
    median: median|zentralwert
    mode: modalwert|modus
    sum: summe
    geometricMean: geometrische[s] mittel
    sampleVariance: varianz|stichprobenvarianz
    populationVariance: populationsvarianz|varianz der grundgesamtheit
    sampleDeviation: standardabweichung [der stichprobe]
    populationDeviation: standardabweichung der grundgesamtheit
  loose:
    range: spannweite
    minimum: minimum|kleinste zahl
    maximum: maximum|größte zahl
rules:
  ask: '[<what_is>|berechne] [<the>]'
  of: von|aus|der (zahlen|werte|noten)
sentences:
  - '<ask> ({statistic}|{loose}) [berechnen] <of> {numbers} [berechnen]'
  - '<ask> ({statistic} [berechnen] {plainList} [berechnen]|{plainList} {statistic})'
texts:
  name: Mittelwerte
  of: '{statistic} von {numbers}'
  ofMany: '{statistic} von {count} Zahlen'
  noMode: Kein Modalwert
  statistics:
    mean: Mittelwert
    median: Median
    mode: Modalwert
    sum: Summe
    range: Spannweite
    minimum: Minimum
    maximum: Maximum
    geometricMean: Geometrisches Mittel
    sampleVariance: Varianz (Stichprobe)
    populationVariance: Varianz (Grundgesamtheit)
    sampleDeviation: Standardabweichung (Stichprobe)
    populationDeviation: Standardabweichung (Grundgesamtheit)
examples:
  durchschnitt von 3, 9 und 4: { statistic: mean }
  standardabweichung 2 4 4 5 berechnen: { statistic: sampleDeviation }
never: [durchschnitt gehalt, modus 1 2, median klinik]
