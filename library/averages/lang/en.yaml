lists:
  statistic:
    mean: average|avg|[arithmetic] mean
    median: median
    mode: mode
    sum: sum
    geometricMean: geometric mean
    sampleVariance: '[sample] variance'
    populationVariance: population variance
    sampleDeviation: '[sample] (standard deviation|std dev|stddev|stdev)'
    populationDeviation: population (standard deviation|std dev|stddev|stdev)
  # These are in the names of products too, so they count only before "of" or a bracket.
  loose:
    sum: total
    range: range
    minimum: min|minimum|smallest|lowest
    maximum: max|maximum|largest|highest
rules:
  ask: '[<what_is>|find|calculate|compute] [the]'
  these: '[these|the [following]] [numbers|values]'
sentences:
  - '<ask> {statistic} [value] (of|for|between) <these> {numbers}'
  - '<ask> {loose} [value] of <these> {numbers}'
  - '<ask> ({statistic}|{loose}) \( {numbers}'
  - '<ask> ({statistic} {plainList}|{plainList} {statistic})'
texts:
  name: Averages
  of: '{statistic} of {numbers}'
  ofMany: '{statistic} of {count} numbers'
  noMode: No mode
  statistics:
    mean: Mean
    median: Median
    mode: Mode
    sum: Sum
    range: Range
    minimum: Minimum
    maximum: Maximum
    geometricMean: Geometric mean
    sampleVariance: Sample variance
    populationVariance: Population variance
    sampleDeviation: Sample standard deviation
    populationDeviation: Population standard deviation
examples:
  'find the median of these numbers: 3, 9 and 4': { statistic: median }
  max(3, 9): { loose: maximum }
never: [sum 41, mode 2 3, range 1 10 20, air max 90 95 97, average height in japan]
