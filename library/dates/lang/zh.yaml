# Model-written.
sentences:
  - say:
      - '{date} [是] <which_day>'
      - '{near} [的] 日期 [<what_is>]'
      - '{feast} ([是|在] (什么时候|哪 [一] 天)|[的] (日期|时间))'
      - '{feast} {year} [[是|在] (什么时候|哪 [一] 天)|日期|时间]'
      - '{feastOfYear}'
    set: { question: day }
    sure: true

  - say:
      - '[从] {date} [起|开始|算起] (往后|向后|再过|过|加|加上|\+|之后|后|的) [推|数|算] <length> [[以|之] 后] [是] [<which_day>|什么时候]'
      - <length> [以|之] 后 ([是] (<which_day>|什么时候)|的日期)
      - 再过 <length> [是] <which_day>
    set: { question: shift }
    sure: true
  - say:
      - '[从] {date} ((往前|向前) [推|数|算]|倒推|减|减去) <length> [是] [<which_day>|什么时候]'
      - '{date} [的] (<length> [以|之] 前|[之] 前 <length>) [是] (<which_day>|什么时候)'
      - <length> [以|之] 前 ([是] (<which_day>|什么时候)|的日期)
    set: { question: shift, direction: earlier }
    sure: true

  - say: '[从] {date} (到|至|和|与|距离|距|~) {end} [之间] [一共|总共|共] [有|是|相差|相隔|间隔|差|还有] (<count>|[的] 天数)'
    set: { question: between }
    sure: true
  - say:
      - '[<today>] (距离|距|离|到) {until} [还] [有|剩|差] <count>'
      - '{until} 还 (有|剩|差) <count>'
      - 还 (有|剩|差|要) <count> [到|就到|是|就是|过] {until}
      - '{until} 倒计时 [{unit}|天数]'
      - '{year} 还剩 [下] <count>'
      - ([距离|离|到] 年底|今年) 还 (有|剩|剩下) <count>
    set: { question: until }
    sure: true
  - say:
      - '[从|自] {since} ((到|距离|距|离) <today>|至今|距今) [一共|已经] [有|是|过了|过去] <count> [了]'
      - '{since} [已经] (过去|过去了|过了) <count> [了]'
    set: { question: since }
    sure: true
  - say: '{past} (出生|生) [的 [人]] [今年|现在] (多大|多少岁|几岁|多少周岁|[的] 年龄) [了]'
    set: { question: age }

  - say:
      - '({date}|本周|这周|这个星期) [是] [今年|一年 [中]|全年] [的] 第 (几|多少) [个] (周|星期)'
      - (今年第几周|当前周数)
      - '{year} [的] 第 {week} 周 [是] [<which_day>|什么时候|几号到几号|[的] 日期]'
    set: { question: week }
  - say: '{date} [是] (今年|一年 [中]|全年|这一年|当年) [的] 第 (几|多少) 天'
    set: { question: dayOfYear }
  - say: (今年|现在) [是] (哪 [一] 年|几几年|公元多少年)
    set: { question: year }
  - say: (现在|这个月) [是] 几月 [份]
    set: { question: month }
  - say: '{year} (是|是不是|是否 [是|为]) (闰年|平年还是闰年|闰年还是平年)'
    set: { question: leapYear }
  - say: 下 [一] (个|次) 闰年 [是] [哪 [一] 年|什么时候]
    set: { question: leapYear, direction: later }
  - say: 上 [一] (个|次) 闰年 [是] [哪 [一] 年|什么时候]
    set: { question: leapYear, direction: earlier }
  - say: ({month}|{year}) [一共|总共|共|全年] [有] (多少|几) 天
    set: { question: length }
    sure: true

rules:
  today: 今天|现在|今日
  weekday: (星期|周|礼拜) 几
  which_day: '[几月] (几号|几日|多少号) [<weekday>]|几年几月几 (号|日)|<weekday>|哪 [一] 天|什么日期'
  length: '{span}|{weekdays} [个] 工作日'
  count: (多少|几) [个] {unit}|多久|多长时间

lists:
  near: { yesterday: 昨天|昨日, today: 今天|今日|当前, tomorrow: 明天|明日 }
  unit:
    weekdays: 工作日
    days: 天
    weeks: 周|星期|礼拜
    months: 月
    years: 年

texts:
  name: 日期
  today: 今天
  comma: ' '
  weekdays: '{count, number} 个工作日'
  days: '{count, number} 天'
  weeks: '{count, number} 周'
  months: '{count, number} 个月'
  years: '{count, number} 年'
  ahead: '{span}后'
  ago: '{span}前'
  before: '{date}之前 {span}'
  after: '{date}之后 {span}'
  fromTo: '{start} 至 {end}'
  localFeast: '{feast}（{country}）'
  readAs: 按{date}理解，而非{other}。
  firstNotCounted: 不含起始日。
  holidaysCounted: 未考虑法定节假日和调休。
  fromToday: 距今
  isoWeek: ISO 周数
  dayOfYear: 全年第几天
  inDays: 按天计
  inWeeks: 按周计
  byCalendar: 按年月日计
  inWeekdays: 周一至周五
  day: 第 {number} 天
  week: 第 {week} 周
  weekOfYear: '{year} 年第 {week} 周'
  byIso: 按 ISO 8601：每周从周一开始，含当年第一个周四的一周为第 1 周。
  isSo: 是
  isNotSo: 不是
  leap: '{year} 年是闰年，有 366 天'
  notLeap: '{year} 年是平年，有 365 天'
  nextLeapYear: 下一个闰年
  lastLeapYear: 上一个闰年
  leapYearBefore: 之前的闰年
  leapYearAfter: 之后的闰年

examples:
  今天星期几: { question: day }
  距离2030年春节还有多少天: { question: until, until: { iso: '2030-02-03' } }
  100天后是几月几号: { question: shift }
never: [后天, 十年之后, 今天农历几号, 春节, 高考倒计时, 怀孕第12周, 春节放假时间]
