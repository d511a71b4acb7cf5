# Model-written.
rules:
  percent: '{percent} %|百分之 {percent}'
  bill: '[账单|消费|餐费] {bill} [的] [账单]'
  split: '{people} [个] 人 [平摊|平分|分摊|分|aa]'
  ask: <how_much>|怎么算|(每人|一共) 多少 [钱]
sentences:
  - sure: true
    say:
      - (<bill>; [加|给|付] ((<percent>) [的] 小费|小费 (<percent>)); [<split>]) [<ask>]
      - '[账单|消费] {bill} (的小费 [<ask>]|[应该|该|要] (给|付) 多少小费|小费 [给] 多少) [<split>]'
      - '[在线] 小费计算 [器]'
texts:
  name: 小费
  unit: 小费
  shareOf: '{bill} 的 {percent}%'
  total: 合计
  eachPays: '{count, plural, =1 {一人应付} other {# 人每人应付}}'
  amount: 账单
  percent: 小费 %
  people: 人数
  check: 请检查下面的数字
examples:
  80美元给多少小费: { bill: { amount: 80 } }
  账单50美元 20%小费 三个人平摊: { percent: 20, people: 3 }
never: [美国小费怎么给, 小费, 20泰铢小费]
