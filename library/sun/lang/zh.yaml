# Model-written.
rules:
  where_when: ([[在] {place}]; [{day}]) [的]
  when: 几点 [钟]|什么 (时候|时间)
lists:
  moment:
    sunrise: 日出
    sunset: 日落
    both: 日出 [和|与] 日落
    dawn: 天亮
    dusk: 天黑
    solarNoon: 太阳正午
    daylight: 昼长|白昼 (时长|长度)
sentences:
  # `泰山日出` and `海上日出` are sights, so a time or a day must be asked for.
  - <where_when> {moment} ((时间|时刻) [表|查询|是几点|<what_is>]|[是|在] <when>)
  - <where_when> <when> {moment}
  - ([{place}]; {day}) [的] {moment}
  - '{moment} 时间 ({place}; [{day}])'
  - say: <where_when> (太阳 <when> (升起|出来)|<when> 出太阳)
    set: { moment: sunrise }
  - say: <where_when> (太阳; <when>) (落山|下山)
    set: { moment: sunset }
  - say: <where_when> (白天 [有] (多长 [时间]|几个小时)|昼长 [<how_much>])
    set: { moment: daylight }
texts:
  name: 日出日落
  moment:
    dawn: 天亮
    sunrise: 日出
    solarNoon: 太阳正午
    sunset: 日落
    dusk: 天黑
    both: 日出和日落
    daylight: 昼长
  heading: '{place} {moment}'
  length: '{minutes, plural, =0 {{hours} 小时} other {{hours, plural, =0 {} other {# 小时 }}{minutes} 分钟}}'
  alwaysDown: 太阳全天不升起
  alwaysUp: 太阳全天不落下
  neverDark: 整夜天不黑
  otherDay: 日期也可能指{day}。
  others: 您要找的也可能是：{places}。
examples:
  上海日落时间: { moment: sunset, place: 上海 }
  明天青岛几点日出: { moment: sunrise, place: 青岛市 }
never: [日出, 海上日出, 日落大道, 天黑请闭眼, 日出印象]
