# Model-written. en.yaml says what `tense` does.
sentences:
  - sure: true
    say:
      - <anywhere> [的] <weather> [<how>]
      - <weather> (<where>; [<when>]) [<how>]
      - <where> [的] <weather> <when> [<how>]
      - <weather> <when>
  - set: { about: temperature }
    say:
      - <anywhere> [的] 气温 [<degrees>|<how>]
      - (<where>; [<when>]) [的] 温度 [<degrees>|<how>]
      - <when> [的] 温度 [<degrees>|<how>]
      - (<where> [<when>]|<when> [<where>]) (<degrees>|冷不冷|热不热|冷吗|热吗)
  - set: { about: high, tense: future }
    say: (<when>; [<where>]) [的] 最高 (气温|温度) [<degrees>]
  - set: { about: low, tense: future }
    say: (<when>; [<where>]) [的] 最低 (气温|温度) [<degrees>]
  - (<where> [<when>]|<when> [<where>]) [在|正在] (下|有|有没有|下不下) {fall} [了|没有]
  - set: { tense: future }
    say: <anywhere> (会|会不会|是否会) (下|有) {fall}
  - set: { fall: rain, tense: future }
    say: <anywhere> (要|需要|要不要|用不用) 带 [雨] 伞
  - set: { tense: next }
    say: '[<where>] (什么时候|何时|哪天) [会] 下 {fall}'
  - set: { about: sky }
    say: (<where> [<when>]|<when> [<where>]) (是|是不是) (晴天|阴天)
  - set: { about: wind }
    say: (<where> [<when>]|<when> [<where>]) [的] (风大 [不大]|(风力|风速) [多大|是多少|<how>]|有风|刮风)

rules:
  weather: 天气 [预报|情况|状况] [查询]
  how: 怎么样|怎样|如何|咋样|好不好|好吗
  degrees: '[是] (多少度|几度)|是多少|多少'
  where: '[在] ({place}|{point})|这里|本地|当地|外面'
  when: <now>|实时|{day} [{part}]|{span}|[未来|最近] {days} (天|日)
  anywhere: ([<where>]; [<when>])

lists:
  part:
    morning: 早上|上午|早晨
    afternoon: 下午
    evening: 傍晚
    night: 晚上|夜里|夜间
  span:
    tonight: 今晚|今夜
    weekend: '[这|这个|本] 周末'
    week: '[未来] 一周|本周|这周|未来几天|这几天'
  fall:
    rain: 雨
    snow: 雪

texts:
  name: 天气
  source: 数据来自挪威气象局
  query: '{place} 天气'
  prompt: 您所在地的天气
  hint: 请加上地名，例如“杭州天气”。
  field: 城市或城镇
  go: 查看
  locate: 使用我的位置
  change: 更改地点
  forget: 清除我的地点
  remembers: 此浏览器会记住您的选择。
  status:
    loading: 正在获取预报…
    locating: 正在定位…
    not_found: 未找到该地点的预报。请检查名称，或加上国家。
    no_position: 浏览器未提供位置，请输入地点。
    unavailable: 暂时无法获取您所在地的预报。
  near: '{place}附近'
  other_places: 您要找的也可能是：{places}。
  other_day: 您指的也可能是{date}。
  today: 今天
  rest_of_today: 今天余下时段
  part: '{date}{part, select, morning {上午} afternoon {下午} evening {晚间} other {夜间}}'
  next_hours: 未来24小时
  chart: '{what} · {when}'
  scale: 温度单位
  temperature: 气温
  high: 最高气温
  low: 最低气温
  high_and_low: 最高和最低
  wind: 风速
  up_to: 最大{speed}
  humidity: 湿度
  precipitation: 降水量
  to_midnight: 今天余下降水量
  as_water: 降水量（融化后）
  from: 大约开始于
  falls: 预计有{fall, select, snow {雪} other {雨}}
  dry: 预计无{fall, select, snow {雪} other {雨}}
  falls_now: 预计此时有{fall, select, snow {雪} other {雨}}
  dry_now: 预计此时无{fall, select, snow {雪} other {雨}}
  falls_from: 预计{time}前后开始下{fall, select, snow {雪} other {雨}}
  units:
    degrees: '{value, number}°'
    celsius: '{value, number}°C'
    fahrenheit: '{value, number}°F'
    kmh: '{value, number}公里/时'
    mph: '{value, number}英里/时'
    mm: '{value, number}毫米'
    inches: '{value, number}英寸'
    percent: '{value, number}%'
  sky:
    clearsky: 晴
    fair: 晴间多云
    partlycloudy: 多云
    cloudy: 阴
    fog: 雾
    rain: '{strength, select, light {小} heavy {大} other {中}}雨'
    sleet: '{strength, select, light {小} heavy {强} other {}}雨夹雪'
    snow: '{strength, select, light {小} heavy {大} other {中}}雪'
    rainshowers: '{strength, select, light {小} heavy {强} other {}}阵雨'
    sleetshowers: '{strength, select, light {小} heavy {强} other {}}阵性雨夹雪'
    snowshowers: '{strength, select, light {小} heavy {强} other {}}阵雪'
    thunder: '{fall}伴有雷电'

examples:
  北京天气: { place: 北京 }
  上海明天会下雨吗: { place: 上海, fall: rain }
  周末杭州天气怎么样: { span: weekend }
never: [天气之子, 天气预报软件, 温度]
