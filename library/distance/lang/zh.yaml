# Model-written.
# There is no 开车 or 高铁: a straight line would be a wrong answer to them.
sentences:
  - '[从] {from} (到|至|离|距离|距|和|与) {to} [之间] [的] ([直线|飞行] 距离 [<far>|<what_is>]|[相距] <far>)'
  - '{to} 离 (我|这里) <far>'
rules:
  far: '[有|是] (多远|多少 {unit})'
lists:
  unit:
    mile: 英里
    kilometer: 公里|千米
texts:
  name: 距离
  between: '{from}到{to}'
  straight: 这是直线距离，合 {other}。实际路程会更长。
  others: 同名地点还有：{places}。
examples:
  北京到上海的直线距离: { unit: null }
  伦敦离巴黎多少英里: { unit: mile }
never: [北京到上海开车多远, 地球到月球的距离, 永远有多远]
