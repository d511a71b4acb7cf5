# Model-written.
sentences:
  - say:
      - ([{place}]; [{day}|<now>]) [的] 月相 [查询|<what_is>|怎么样]
      - 月相 {day}
      - ([{place}]; {day}) [的] (月亮 (是什么 (形状|样子|月相)|圆不圆)|是 [不是] (满月|新月))
    sure: true
  - say:
      - '[{place}] (下 [一] (次|个) [的] {kind} [<when>]|[{month} [的]] {kind} <when>)'
      - '[{month}] (什么时候|哪 [一] 天) [是] {kind}'
    sure: true
  - say: '[{place}] 上 [一] (次|个) [的] {kind} [<when>]'
    set: { isPast: true }
rules:
  when: '[是|在] (什么时候|哪 [一] 天|几号|几月几号)|[的] (时间|日期)'
lists:
  kind:
    full: 满月|月圆|望月
    new: 新月|朔月
texts:
  name: 月相
  new: 新月
  waxingCrescent: 蛾眉月
  firstQuarter: 上弦月
  waxingGibbous: 盈凸月
  full: 满月
  waningGibbous: 亏凸月
  lastQuarter: 下弦月
  waningCrescent: 残月
  lit: '{date}，亮面占 {fraction, number, percent}'
  orElse: 日期也可能指{date}。
  next: '下一次{kind, select, full {满月} other {新月}}'
  last: '上一次{kind, select, full {满月} other {新月}}'
  firstFrom: '{date}起的第一次{kind, select, full {满月} other {新月}}'
examples:
  1969年7月20日的月相: { day: { iso: '1969-07-20' } }
  下一次满月是什么时候: { kind: full }
never: [满月, 满月酒, 宝宝满月是哪天, 新月集, 月相表]
