# Model-written.
rules:
  nowish: <now>|此刻
  what_time: '[是] (几点 [钟|几分] [了]|什么时间)'
  clock: '[当地|本地|标准|实时] 时间'
sentences:
  - '[在] ({zone}; [<nowish>]) <what_time>'
  - (<nowish>; {zone}) [的] <clock> [<what_is>|<what_time>]
  - say: '{zone} [的] <clock> [<nowish>] [<what_is>|<what_time>|校准|查询]'
    sure: false
  - <nowish> (<what_time>|[的] [准确|标准] 时间 [<what_is>|<what_time>])|几点了|[在线] 时钟 在线|在线时钟
  - '{zone} (<nowish>|今天) [是] (几号|几月几号|星期几)'
  - say:
      - '{zone} [的|所在 [的]] 时区 [<what_is>]'
      - '{zone} [是|在|属于|用|位于] (哪个|什么|哪一 [个]|第几) 时区'
      - 我 (的时区 [<what_is>]|在 (哪个|什么) 时区)|当前时区
    set: { asks: zone }
texts:
  name: 时间
  yours: 您的时间
  zone: 时区
  timeNow: 当前时间
  fromYours: 与您的时差
  length: '{minutes, plural, =0 {{hours} 小时} other {{hours, plural, =0 {} other {# 小时 }}{minutes} 分钟}}'
  ahead: 快 {length}
  behind: 慢 {length}
  withOffset: '{name}（{offset}）'
  cityIn: '{place}{city}'
  zones: '{count} 个时区'
  inUse: '{place}目前使用'
  several: 当地使用 {count} 种不同的时间。
  others: 您要找的也可能是：{places}。
  outOfSeason: 这是该地区目前使用的时间。{typed} 本身为 {offset}。
examples:
  北京时间: { zone: { zone: Asia/Shanghai } }
  纽约现在几点: { zone: { zone: America/New_York } }
  里斯本在哪个时区: { zone: { zone: Europe/Lisbon }, asks: zone }
never: [时间, 时间管理, 时间都去哪儿了, 世界杯时间, 比赛几点]
