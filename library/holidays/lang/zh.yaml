# Model-written.
sentences:
  - say:
      - '([{place} [的]]; [{year} [的]]; <official>) [有哪些|[一览|时间] 表|一览|列表|日期]'
      - '[{place}] [的] 下 [一] 个 (<official>|假期) [是] [什么时候|哪 [一] 天|什么]'
    sure: true
rules:
  official: '[国家] (法定|公共|公众) (节假日|假日|假期|节日)|节假日'
texts:
  name: 节假日
  inYear: '{year} 年法定节假日'
  next: '{area}的下一个法定节假日'
  notIn: 不含{regions}
  notEverywhere: 并非所有地区都放假
  more: 部分地区另有 {count, number} 个
  disputed: 此列表未得到第二个来源的印证，可能有遗漏或多出。
  short: 此列表不完整，部分日期尚未公布。
  comma: 、
  stop: 。
examples:
  日本法定节假日: { place: { country: JP } }
  德国的公共假期有哪些: { place: { country: DE } }
# The list does not show the make-up working days, which a 放假安排 is looked up for.
never: [放假安排, 节假日高速免费, 法定节假日加班工资, 罗马假日]
