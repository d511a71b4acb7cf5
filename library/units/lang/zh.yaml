# Model-written.
rules:
  given: ({amount}|{from})
  is: 等于|是|有|合|为|相当于|约等于|=
  many: 多少|几
  into: (换算|转换|换|转|折合|折算) [成|为]|到

lists:
  kind:
    length: 单位|长度
    weight: 重量|质量
    temperature: 温度
    area: 面积
    volume: 体积|容积
    speed: 速度
    pressure: 压力|压强
  food:
    water: 水
    milk: 牛奶
    cream: 淡奶油
    oil: 油|食用油|植物油
    oliveOil: 橄榄油
    vinegar: 醋
    honey: 蜂蜜
    butter: 黄油
    peanutButter: 花生酱
    flour: 面粉|中筋面粉
    breadFlour: 高筋面粉
    wholeFlour: 全麦面粉
    cornstarch: 淀粉|玉米淀粉
    sugar: 糖|白糖|砂糖|白砂糖
    brownSugar: 红糖
    powderedSugar: 糖粉
    cocoa: 可可粉
    salt: 盐|食盐
    bakingPowder: 泡打粉
    bakingSoda: 小苏打
    rice: 大米
    oats: 燕麦片

sentences:
  - say: ['<given> [<is>] (<many>) {to}', '<given> (<is>) {to}']
    set: { mayNameYear: true }
  - '<given> [的] {food} ([<is>] (<many>)|<into>) {to}'
  - '[把|将] <given> (<into>) [<many>] {to} [[<is>] 多少]'
  - '{from} [和|与] {to} [的|怎么] (换算|转换)'
  - '(<many>) {to} (<is>) <given>'
  # A scale may come before its degrees: 华氏90度.
  - '{scale} {degrees} 度 ([<is>] (<many>) {to}|(<is>|<into>) {to} [(<many>) 度])'
  - '{kind} [单位] (换算|转换) [器]'

texts:
  name: 单位换算
  reading: '{amount}换算成{to}'
  readingOfFood: '{amount}{food}换算成{to}'
  otherwise: 按{units}为 {result}
  binary: 按 1024 进位为 {result}
  note:
    month: 一个月按 365 天的十二分之一计
    year: 一年按 365 天计
    calorie: 食品标签上的“卡”是千卡
  density: 每升约重 {density, number} 克{usda, select, none {。} other {（USDA Standard Reference 28，编号 {usda}）。装法和品牌不同，会有出入。}}
  gasMark: 英式燃气烤箱 {mark} 档
  nearestMark: 最接近 {heat}
  amount: '{side, select, from {原数值} other {目标数值}}'
  unit: '{side, select, from {原单位} other {目标单位}}'
  noAmount: 请输入数值
  belowAbsoluteZero: 低于绝对零度
  food:
    water: 水
    milk: 全脂牛奶
    buttermilk: 酪乳
    cream: 淡奶油
    oil: 菜籽油
    oliveOil: 橄榄油
    vinegar: 醋
    mapleSyrup: 枫糖浆
    honey: 蜂蜜
    molasses: 糖蜜
    sourCream: 酸奶油
    creamCheese: 奶油奶酪
    parmesan: 帕玛森干酪碎
    butter: 黄油
    shortening: 起酥油
    mayonnaise: 蛋黄酱
    peanutButter: 花生酱
    flour: 中筋面粉
    breadFlour: 高筋面粉
    wholeFlour: 全麦面粉
    cornstarch: 玉米淀粉
    semolina: 粗粒小麦粉
    sugar: 白砂糖
    brownSugar: 压实的红糖
    powderedSugar: 糖粉
    cocoa: 可可粉
    salt: 食盐
    bakingPowder: 泡打粉
    bakingSoda: 小苏打
    rice: 生大米
    oats: 燕麦片
    couscous: 干古斯米
    quinoa: 生藜麦
    lentils: 干小扁豆
    breadcrumbs: 干面包糠
    almonds: 整粒扁桃仁
    walnuts: 核桃碎
    raisins: 葡萄干
    blueberries: 蓝莓

examples:
  一斤等于多少克: { amount: { unit: 斤 } }
  12英寸换算成厘米: { to: { symbol: cm } }
  一杯面粉多少克: { food: flour }
never: [十万个为什么, 一天到晚]
