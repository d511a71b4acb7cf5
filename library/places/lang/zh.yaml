# Model-written.
sentences:
  - set: { topic: population, notTownsOf: CN }
    say:
      - '{place} [<now>] [的] [总] 人口 [数量|总数|数] [<how_much>]'
      - '{place} [<now>] [一共|总共] 有多少 (人|人口)'
  - set: { topic: area }
    say:
      - '{place} [的] [国土|总] 面积 [<how_much>|[有] 多大] [{unit}]'
      - '{place} [有] (多大 [面积]|多少 {unit})'
  - set: { topic: capital }
    say: '{place} [的] (省会|首府) [城市] [<what_is>|[是|在] 哪 [里|儿|个城市]]'
  - set: { topic: where }
    sure: false
    say: '{place} ((在|位于) (哪 [里|儿]|什么 (地方|位置))|[的] 地理位置)'
  - set: { topic: region }
    say: '{place} (在|是|属于|位于) 哪 [一] 个 (省 [份]|州) [的] [城市]'
  - set: { topic: country }
    say: '{place} (在|是|属于|位于) 哪 [一] 个国家 [的] [城市]'
lists:
  unit:
    miles: 平方英里
    kilometres: 平方 (公里|千米)
texts:
  name: 地点
  labels:
    population: 人口
    area: 面积
    capital: 首府
    county: 县
    neighbours: 接壤
  counted: '{year} 年或更早'
  dated: '{count}（{year} 年或更早）'
  centre: 这是其中心所在的县，城市可能跨越多个县。
  noCounty: 独立市，不属于任何县
  squareMiles: '{size} 平方英里'
  squareKilometres: '{size} 平方公里'
  away: '{town}位于{city}以{direction} {distance}处。'
  quarter: '{region}位于该国{direction}部。'
  directions: { n: 北, ne: 东北, e: 东, se: 东南, s: 南, sw: 西南, w: 西, nw: 西北 }
  others: 同名地点还有：{places}。
examples:
  日本有多少人口: { topic: population }
  四川的省会是哪里: { topic: capital }
  利马在哪里: { topic: where, place: 利马 }
never: [人口普查, 齐齐哈尔人口, 圆的面积, 爸爸在哪里]
