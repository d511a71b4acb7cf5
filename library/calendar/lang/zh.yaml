# Model-written.
sentences:
  - '[打开] [在线] (日历|月历) [表|查询]'
  - say:
      - (({month}|{year}) [的] [全年]; (日历|月历|年历) [表]) [全年]
    sure: true
texts:
  name: 日历
  previous: '{step, select, month {上个月} other {上一年}}'
  next: '{step, select, month {下个月} other {下一年}}'
examples:
  1969年7月日历: { month: { iso: '1969-07-01' } }
  日历2030: { year: { iso: '2030-01-01' } }
# The card has no lunar dates, which is what these are for.
never: [万年历, 农历日历, 老黄历, 日历软件]
