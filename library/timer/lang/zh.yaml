# Model-written.
sentences:
  - '[<set>] [在线] (计时器|倒计时|倒计时器|定时器 在线|在线 定时器) [在线]'
  - '[<set>] [在线] <timer> {length}'
  - '[<set>] {length} [的] <timer> [在线]'
  - '[<set>] {length} [以|之] 后 (提醒我|叫我|叫醒我|的 闹钟)'
  - '定 [个|一个] {length}'

rules:
  set: (设置|设定|设|定|开始|来) [一个|个]
  timer: 计时器|定时器|倒计时|倒计时器|倒数|计时|定时|闹钟

texts:
  name: 计时器
  hours: 小时
  minutes: 分钟
  seconds: 秒
  start: 开始
  pause: 暂停
  resume: 继续
  reset: 重置
  up: 时间到

examples:
  倒计时十分钟: { length: { seconds: 600 } }
  帮我设置一个25分钟的计时器: { length: { seconds: 1500 } }
  5分钟后提醒我: { length: { seconds: 300 } }
never: [闹钟, 高考倒计时, 555定时器, 倒计时100天]
