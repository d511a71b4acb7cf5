# Model-written.
sentences:
  - '[打开|开始|启动] [在线] 秒表 [计时 [器]] [在线]'
  - '[在线] 正计时 [器]'
texts:
  name: 秒表
  start: 开始
  stop: 停止
  resume: 继续
  reset: 复位
  lap: 计次
  laps: 计次记录
  lapTime: 第 {number} 次：{time}
examples: [秒表, 在线秒表计时器]
never: [秒表怎么读数, 机械秒表]
