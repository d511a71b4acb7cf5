# Model-written.
sentences:
  - '[获取] (<now> [的] <stamp>|(unix|linux) 时间戳|[在线] <stamp> [在线] (转换 [器|工具]|在线)) [<what_is>]'
  - (<stamp> [转换]; {digits}) [<into> <date>|是 (什么时间|什么时候|哪天|几点)]
  - '[把|将] ({iso}|{date} [{time}]) utc [的|<into>] <stamp> [<what_is>]'
  # The card says that it takes the date in UTC.
  - '[把|将] ({iso}|{date} [{time}]) (的|<into>) <stamp> [<what_is>]'
rules:
  stamp: '[unix] 时间戳|unix 时间'
  date: (日期|时间|北京时间|日期时间)
texts:
  name: Unix 时间戳
  seconds: Unix 时间戳 {digits}（秒）
  milliseconds: Unix 时间戳 {digits}（毫秒）
  microseconds: Unix 时间戳 {digits}（微秒）
  yours: 您的时间（{offset}）
  of: UTC {time} 的 Unix 时间戳
  inMilliseconds: 毫秒
  iso: ISO 8601
  orElse: 日期也可能指{time}。
examples:
  时间戳1234567890转日期: { digits: '1234567890' }
  当前时间戳: { digits: null }
never: [时间戳是什么, java获取时间戳, 可信时间戳]
