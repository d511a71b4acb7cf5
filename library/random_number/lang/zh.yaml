# Model-written.
rules:
  range: '[从|在] {least} (到|至|和|\-|~|–|—) {most} [之间|中|里|内] [的]|{most} 以内 [的]'
  some: 个|{count} 个
sentences:
  - ([<make>]; [<some>]; [<range>]) 随机 (数 [字]|整数) [生成 [器]] [在线]
  - '[<make> [<some>]|在线] 随机 (数 [字]|整数) [生成 [器]] [<range>]'
  - (随机 (生成|选|抽|抽取|取|挑); [<range>]; [<some>]) (数 [字]|整数)
  - <range> (随便|任意) (选|抽|挑) [<some>] 数 [字]
texts:
  name: 随机数
  range: '{count, plural, =1 {{least, number} 到 {most, number} 之间的一个整数} other {{least, number} 到 {most, number} 之间的 # 个整数，可能重复}}'
  again: 再抽一次
examples:
  生成5个1到30的随机数: { count: 5, least: 1, most: 30 }
  随机数1-6: { least: 1, most: 6 }
never: [随机, java随机数, 随机数表, 随机森林]
