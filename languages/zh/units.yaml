# Model-written. The English file explains each key.
units:
  m: 米, 公尺
  km: 公里
  cm: 厘米, 公分, 釐米
  ft: 英尺, 呎
  yd: 码, 碼
  mi: 英里, 哩
  Å: 埃
  thou: 密耳
  hand: 掌宽
  nmi: 海里, 海浬
  ftm: 英寻
  rod: 杆
  chain: 链
  fur: 弗隆
  au: 天文单位
  ly: 光年
  pc: 秒差距
  100 km: 百公里, 100公里
  里: 里, 市里, 华里
  丈: 丈
  尺: 尺, 市尺
  寸: 市寸, 寸
  # A screen's 寸 is an inch.
  in: 英寸, 吋, 寸

  g: 克, 公克
  kg: 公斤
  斤: 斤, 市斤
  两: 两, 市两, 兩
  台斤: 台斤, 斤
  台两: 台两, 台兩, 两, 兩
  港斤: 港斤, 司马斤, 斤
  港两: 港两, 港兩, 两, 兩
  lb: 磅, 英磅
  oz: 盎司
  st: 英石
  t: 吨, 公吨, 噸
  US ton: 美吨, 短吨
  imp ton: 英吨, 长吨
  grain: 格令
  ozt: 金衡盎司
  ct: 克拉

  °C: 摄氏度, 摄氏, 攝氏度, 攝氏
  °F: 华氏度, 华氏, 華氏度, 華氏
  K: 开尔文, 开氏度
  °R: 兰氏度

  m²: 平方米, 平米, 平方
  m³: 立方米, 立方
  ha: 公顷, 公頃
  ac: 英亩, 英畝
  亩: 亩, 畝

  L: 升, 公升
  US gal: 美制加仑, 加仑, 加侖
  imp gal: 英制加仑, 加仑, 加侖
  US qt: 美制夸脱, 夸脱
  imp qt: 英制夸脱, 夸脱
  US pt: 美制品脱, 品脱
  imp pt: 英制品脱, 品脱
  US fl oz: 美制液盎司, 液盎司, 液体盎司, 盎司
  imp fl oz: 英制液盎司, 液盎司, 液体盎司, 盎司
  metric cup: 公制杯, 杯
  US cup: 美制杯, 杯
  metric tbsp: 汤匙, 大勺, 大匙
  metric tsp: 茶匙, 小勺, 小匙
  US tbsp: 美制汤匙
  US tsp: 美制茶匙
  AU tbsp: 澳制汤匙
  bbl: 石油桶, 桶

  s: 秒, 秒钟
  min: 分钟, 分, 分鐘
  h: 小时, 个小时, 小時, 时
  d: 天
  wk: 周, 星期, 个星期, 週
  fortnight: 双周
  mo: 个月, 個月
  yr: 年
  leap year: 个闰年
  decade: 个十年
  century: 世纪, 个世纪

  kn: 节
  Hz: 赫兹, 赫
  rpm: 转每分钟, 转每分

  N: 牛顿, 牛
  kgf: 千克力, 公斤力
  lbf: 磅力
  Pa: 帕, 帕斯卡
  bar: 巴
  psi: 磅力每平方英寸
  atm: 标准大气压, 大气压, 个大气压
  Torr: 托
  mmHg: 毫米汞柱
  inHg: 英寸汞柱

  J: 焦耳, 焦
  cal: 卡路里, 卡
  kcal: 千卡, 大卡, 卡路里, 卡
  Wh: 瓦时
  kWh: 千瓦时, 度电
  BTU: 英热单位
  therm: 撒姆
  eV: 电子伏特
  ft·lbf: 英尺磅
  N·m: 牛米, 牛顿米
  lbf·ft: 磅力英尺
  lbf·in: 磅力英寸
  W: 瓦, 瓦特
  PS: 公制马力, 马力
  hp: 英制马力, 马力

  V: 伏, 伏特
  A: 安, 安培
  Ω: 欧姆
  Ah: 安时
  coulomb: 库仑
  farad: 法拉
  µF: 微法
  nF: 纳法
  pF: 皮法

  °: 度
  rad: 弧度
  gon: 百分度
  arcmin: 角分
  arcsec: 角秒
  rev: 转, 圈

  bit: 比特
  B: 字节
  KiB: KiB
  MiB: MiB
  GiB: GiB
  TiB: TiB
  PiB: PiB

loosely:
  °C: 度
  °F: 度
  kWh: 度
  km/h: 公里
  mi/h: 英里

prefixes: { p: 皮, n: 纳, µ: 微, m: 毫, c: 厘, d: 分, h: 百, k: 千, M: 兆, G: 吉, T: 太, P: 拍 }

square: ['平方#']
cubic: ['立方#']
per: [每]
