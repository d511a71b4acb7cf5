# Model-written.
rules:
  at: '[{day}] [的] {time}'
  is: 是|等于|对应|相当于|(换算|转换|转|换) [成|为]
  what_time: '[的] (几点 [钟]|什么时间|什么时候)|<what_is>|是几点'
  and: 和|与|跟|同
sentences:
  # A time and two zones leave no doubt about any of them.
  - say:
      - ({from} [的]; <at>) [的时候|时] (<is> {to} [<what_time>]|{to} [是] <what_time>)
      - '{day} {from} {time} <is> {to} [<what_time>]'
    sure: true
  # With one zone, the other is the reader's.
  - '{from} <at> [是] (几点|什么时候)'
  - <at> <is> {to} [<what_time>]
  - '{from} [<and>|到] {to} [之间] [的|有] 时差 [<how_much>|[是|有] (几|多少) [个] 小时]'
  - '{from} <and> {to} [时间] (差|相差) (几|多少) [个] 小时'
  - '{to} 比 {from} (快|慢|早|晚) (几|多少) [个] 小时'
  - '[<and>] {to} [的] 时差 [<how_much>|[是|有] (几|多少) [个] 小时]'
  - '{from} 时间 (<and>|(换算|转换|转) [成|为]) {to} [换算|对照 [表]|转换]'
  - say: '{from} (换算|转换|转) [成|为] {to}'
    set: { loose: true }
texts:
  name: 时区换算
  yours: 您的时间
  cityIn: '{place}{city}'
  converted: '{from} {time} → {to}'
  later: '{days, plural, =1 {次日} other {# 天后}}'
  earlier: '{days, plural, =1 {前一天} other {# 天前}}'
  compared: '{to}与{from}相比'
  same: 没有时差
  length: '{minutes, plural, =0 {{hours} 小时} other {{hours, plural, =0 {} other {# 小时 }}{minutes} 分钟}}'
  ahead: （快）
  behind: （慢）
  slider: 一天中的时刻
  shared: 共同的工作时间：{first}，即 {second}。
  noShared: 没有共同的工作时间。
  asTyped: 这里按字面的 {typed} 计算。若按该地区当天使用的{kept}，则为 {result}。
  asKept: 这里把 {typed} 当作该地区当天使用的{kept}。若按 {typed} 本身，则为 {result}。
  noSuchTime: 没有这个时刻
  skipped: 当地时钟在{day}拨快，跳过了 {time}。
  repeated: 当天会出现两次 {time}，这里按第一次计算。
  otherDay: 日期也可能指{day}。
  others: 您要找的也可能是：{places}。
examples:
  北京时间晚上8点是纽约几点:
    { time: { hour: 20 }, from: { zone: Asia/Shanghai }, to: { zone: America/New_York } }
  中国和英国的时差: { to: { zone: Europe/London } }
never: [北京到上海, 怎么倒时差, 北京到上海几个小时, 北京转上海]
