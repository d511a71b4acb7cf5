# Model-written.
sentences:
  - '{place} [的] [市区|城区|街道|电子] 地图 [全图|查询]'
  - 地图 {place}
  - say: '{place} 在地图上 (的位置|[的] 哪里)'
    sure: false
texts:
  name: 地图
  pin: 标记位于{city}。
  others: 同名地点还有：{places}。
examples:
  杭州地图: { place: 杭州 }
  利马在地图上的位置: { place: 利马 }
never: [百度地图, 高德地图, 三国地图, 北京地铁图, 爸爸在哪里]
