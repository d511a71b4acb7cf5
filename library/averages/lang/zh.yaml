# Model-written.
lists:
  statistic:
    mean: '[算术] (平均数|平均值|均值)'
    median: 中位数
    mode: 众数
    sum: 总和
    geometricMean: 几何 (平均数|平均值)
    # Schools here divide by n unless the sample is named.
    sampleVariance: 样本方差
    populationVariance: '[总体] 方差'
    sampleDeviation: 样本标准差
    populationDeviation: '[总体] 标准差'
  loose:
    sum: 和
    range: 极差
    minimum: 最小值
    maximum: 最大值
sentences:
  - '[求|计算] {numbers} 的 ({statistic}|{loose}) [<how_much>]'
  - '[求|计算] ({statistic} {plainList}|{plainList} [求] {statistic}) [<how_much>]'
  - say: (求和; {plainList})
    set: { statistic: sum }
  - say: (求平均; {plainList})
    set: { statistic: mean }
texts:
  name: 统计
  of: '{numbers} 的{statistic}'
  ofMany: '{count} 个数的{statistic}'
  noMode: 没有众数
  statistics:
    mean: 平均数
    median: 中位数
    mode: 众数
    sum: 总和
    range: 极差
    minimum: 最小值
    maximum: 最大值
    geometricMean: 几何平均数
    sampleVariance: 样本方差
    populationVariance: 总体方差
    sampleDeviation: 样本标准差
    populationDeviation: 总体标准差
examples:
  3、9、4的中位数是多少: { statistic: median }
  求1，2，6的方差: { statistic: populationVariance }
never: [平均数怎么算, 中位数工资, 方差公式]
