# Model-written.
sentences:
  - (<cron>; {schedule}) [<means>]
  - '{schedule} <means>'
  - (<cron>; 每 [隔] {interval} [<run>]) [怎么写]
  - (<cron>; {period} [的] [{at}] [<run>]) [怎么写]
  - say: (<cron>; 每分钟 [<run>]) [怎么写]
    set: { interval: { seconds: 60 } }
  - say: (<cron>; 每 [个] 小时 [<run>]) [怎么写]
    set: { interval: { seconds: 3600 } }
rules:
  cron: (cron|crontab) [表达式|定时任务]
  run: '[执行|运行] 一次 [的]|(执行|运行) [的]|的'
  week: 每 [个] (周|星期)
lists:
  period:
    day: 每天|每日
    weekday: '[每 [个]] 工作日'
    weekend: 每 [个] 周末
    month: 每 [个] 月 [(1|一) (号|日)]
    year: 每年
    sunday: <week> [日|天]
    monday: <week> 一
    tuesday: <week> 二
    wednesday: <week> 三
    thursday: <week> 四
    friday: <week> 五
    saturday: <week> 六
texts:
  name: Cron
  minute: 分
  hour: 时
  day: 日
  month: 月
  weekday: 星期
  nextRuns: 接下来的运行时间（UTC）
  never: 永远不会运行
  foreign: cronie 不接受这种写法。这里按其他调度器的方式解读，星期日为 0。
  backward: cronie 不会从倒序的范围中取值，请拆成两个范围。
  toSeven: cronie 把以 0 结尾的范围当作以 7 结尾。
  either: 日期和星期只要有一个符合就会运行。
  both: 日期和星期中有一个以星号开头，所以两者都要符合。
  minuteRestarts: 每小时重新计数。
  hourRestarts: 每天重新计数。
  dayRestarts: 每月重新计数。
  monthRestarts: 每年重新计数。
  weekdayRestarts: 每周重新计数。
examples:
  cron表达式 每5分钟执行一次: { interval: { seconds: 300 } }
  crontab 每天凌晨2点: { period: day, at: { hour: 2 } }
never: [cron表达式, crontab不执行, cron 每7分钟]
