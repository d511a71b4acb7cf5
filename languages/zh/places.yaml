# Model-written.
kinds:
  region: [州, 省, 自治区, 县]
  country: [国家]
  city: [市]
label: { joint: '', largestFirst: true }
names:
  阿联酋: United Arab Emirates
  沙特: Saudi Arabia
  澳洲: Australia
  印尼: Indonesia
  加州: California, United States
  华盛顿: Washington, District of Columbia
  三藩市: San Francisco, California
  巴厘岛: Bali, Indonesia
  中华人民共和国: China
  俄国: Russia
  蒙古国: Mongolia
  南韩: South Korea
  北韩: North Korea
  波黑: Bosnia & Herzegovina
  刚果金: Congo - Kinshasa
  刚果布: Congo - Brazzaville
  纽西兰: New Zealand
  奥克兰: Auckland, Auckland
  得州: Texas, United States
  西双版纳: Jinghong, China
  吉林市: Jilin, Jilin
  榆林: Yulinshi
  济州岛: Jeju City
  普吉岛: Phuket, Phuket
  冲绳: Okinawa, Japan
  塞班岛: Saipan
# The table has these in English, or as they are written in Taiwan.
shown:
  AD: { Andorra la Vella: 安道尔城 }
  AM: { Yerevan: 埃里温 }
  AT: { Vienna: 维也纳 }
  AU: { Melbourne: 墨尔本 }
  AW: { Oranjestad: 奥拉涅斯塔德 }
  AZ: { Baku: 巴库 }
  BA: { Sarajevo: 萨拉热窝 }
  BB: { Bridgetown: 布里奇敦 }
  BI: { Gitega: 基特加 }
  BJ: { Porto-Novo: 波多诺伏 }
  BR: { São Paulo: 圣保罗, Manaus: 马瑙斯 }
  BW: { Gaborone: 哈博罗内 }
  BZ: { Belmopan: 贝尔莫潘 }
  CA: { Montréal: 蒙特利尔 }
  CD: { Kinshasa: 金沙萨 }
  CF: { Bangui: 班吉 }
  CG: { Brazzaville: 布拉柴维尔 }
  CH: { Geneva: 日内瓦 }
  CN:
    {
      Qinhuangdao: 秦皇岛,
      Changshu: 常熟,
      Huainan: 淮南,
      Huai'an: 淮安,
      Lianyungang: 连云港,
      Tai’an: 泰安,
      Bayan Nur: 巴彦淖尔,
      Xiangyang: 襄阳,
      Jinghong: 景洪,
      Shangri-La: 香格里拉,
    }
  CR: { San José: 圣何塞 }
  CV: { Praia: 普拉亚 }
  CW: { Willemstad: 威廉斯塔德 }
  DE: { Frankfurt am Main: 法兰克福 }
  DJ: { Djibouti: 吉布提市 }
  DO: { Santo Domingo: 圣多明各 }
  EG: { Cairo: 开罗, Giza: 吉萨 }
  ET: { Addis Ababa: 亚的斯亚贝巴 }
  GB: { Manchester: 曼彻斯特 }
  GD: { Saint George's: 圣乔治 }
  GF: { Cayenne: 卡宴 }
  GM: { Banjul: 班珠尔 }
  GN: { Conakry: 科纳克里 }
  GT: { Guatemala City: 危地马拉城 }
  HN: { Tegucigalpa: 特古西加尔巴 }
  IN: { New Delhi: 新德里, Mumbai: 孟买, Kanpur: 坎普尔 }
  IQ: { Baghdad: 巴格达 }
  IR: { Tehran: 德黑兰 }
  IS: { Reykjavík: 雷克雅未克 }
  IT: { Milan: 米兰, Rome: 罗马 }
  JM: { Kingston: 金斯敦 }
  JP: { Yokohama: 横滨 }
  KE: { Nairobi: 内罗毕 }
  KR: { Seoul: 首尔, Busan: 釜山, Incheon: 仁川, Jeju City: 济州 }
  KZ: { Astana: 阿斯塔纳 }
  LA: { Vientiane: 万象 }
  LI: { Vaduz: 瓦杜兹 }
  LK: { Colombo: 科伦坡, Sri Jayewardenepura Kotte: 斯里贾亚瓦德纳普拉科特 }
  LV: { Riga: 里加 }
  MC: { Monaco: 摩纳哥 }
  MD: { Chisinau: 基希讷乌 }
  MH: { Majuro: 马朱罗 }
  ML: { Bamako: 巴马科 }
  MM: { Nay Pyi Taw: 内比都 }
  MP: { Saipan: 塞班 }
  MR: { Nouakchott: 努瓦克肖特 }
  PA: { Panama City: 巴拿马城 }
  PH: { Quezon City: 奎松市 }
  PT: { Lisbon: 里斯本 }
  PW: { Ngerulmud: 恩吉鲁穆德 }
  RS: { Belgrade: 贝尔格莱德 }
  RW: { Kigali: 基加利 }
  SA: { Riyadh: 利雅得, Makkah: 麦加 }
  SG: { Singapore: 新加坡 }
  SL: { Freetown: 弗里敦 }
  SS: { Juba: 朱巴 }
  TD: { N'Djamena: 恩贾梅纳 }
  TH: { Phuket: 普吉 }
  TR: { Istanbul: 伊斯坦布尔, İzmir: 伊兹密尔 }
  TV: { Funafuti: 富纳富提 }
  UA: { Kyiv: 基辅 }
  US: { New York City: 纽约, Massachusetts: 马萨诸塞州, Brooklyn: 布鲁克林 }
  UY: { Montevideo: 蒙得维的亚 }
  VA: { Vatican City: 梵蒂冈城 }
  VN: { Hanoi: 河内, Ho Chi Minh City: 胡志明市 }
  VU: { Port-Vila: 维拉港 }
  YE: { Sanaa: 萨那 }
  ZM: { Lusaka: 卢萨卡 }
known:
  [
    广东,
    浙江,
    江苏,
    山东,
    山西,
    陕西,
    河南,
    河北,
    湖南,
    湖北,
    四川,
    云南,
    贵州,
    海南,
    福建,
    江西,
    安徽,
    甘肃,
    青海,
    辽宁,
    吉林,
    黑龙江,
    广东省,
    浙江省,
    江苏省,
    山东省,
    山西省,
    陕西省,
    河南省,
    河北省,
    湖南省,
    湖北省,
    四川省,
    云南省,
    贵州省,
    海南省,
    福建省,
    江西省,
    安徽省,
    甘肃省,
    青海省,
    辽宁省,
    吉林省,
    黑龙江省,
    新疆,
    西藏,
    内蒙古,
    广西,
    宁夏,
    北海道,
    英格兰,
    苏格兰,
    威尔士,
  ]
ordinary: [朝阳, 日照, 和平, 太平, 东方]
never: [现在, 今天, 明天, 中央, 中部, 东部, 西部, 南部, 北部]
