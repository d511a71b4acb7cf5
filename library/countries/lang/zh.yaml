# Model-written.
sentences:
  - '{place} [的] {topic} [<what_is>|[是|在|位于] 哪 [里|儿|[一] (个|座) 城市|[一] 种]|叫什么 [名字]|有哪些|多少]'
  - say: '{place} [人] (说|讲|用|使用) [的是] (什么|哪种|哪些) (语言|语|话)'
    set: { topic: languages }
  - say: '{place} (用|使用) [的是] (什么|哪种) (货币|钱)'
    set: { topic: currency }
  - say: '{place} [是|在|属于|位于] (哪个|哪一个|什么) [大] 洲 [的] [国家]'
    set: { topic: continent }
  - (<code>; {digits}) [是] (哪个国家|哪里) [的]
  - '{digits} 是 (哪个国家|哪国) 的 (<code>|区号|电话)'
  - (<code>; {digits})
  - say: '{digits} 是 (哪个国家|哪国) [的]'
rules:
  code: (国际|国家) [电话|长途] 区号|国家电话代码
lists:
  topic:
    capital: 首都
    currency: '[官方|法定] 货币 [名称|代码|单位]'
    languages: '[官方|主要] 语言'
    callingCode: '[国际|国家] [电话|长途] 区号|[国际] 电话代码'
    isoCode: iso [国家] 代码|国家代码
    flag: 国旗 [表情|emoji]
texts:
  name: 国家和地区
  ofCode: 国际电话区号 +{digits}
  also: 另有{countries}。
  theCountry: '{name}（国家）'
  otherLanguages: 其他
  labels:
    capital: 首都
    currency: 货币
    languages: 语言
    callingCode: 国际区号
    continent: 所在大洲
    isoCode: ISO 代码
    flag: 旗帜
  roles:
    constitutional: '{city}（法定首都）'
    government: '{city}（政府所在地）'
    executive: '{city}（行政首都）'
    legislative: '{city}（立法首都）'
    judicial: '{city}（司法首都）'
    political: '{city}（政治首都）'
    economic: '{city}（经济首都）'
  continents:
    AF: 非洲
    AN: 南极洲
    AS: 亚洲
    EU: 欧洲
    NA: 北美洲
    OC: 大洋洲
    SA: 南美洲
examples:
  澳大利亚的首都是哪里: { topic: capital, place: 澳大利亚 }
  巴西说什么语言: { topic: languages }
  +351是哪个国家的区号: { digits: '351' }
never: [首都医科大学, 北京区号, 唐朝的首都, 日本货币政策, 区号021]
