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
  days:
    new_years_day: 元旦
    epiphany: 主显节
    maundy_thursday: 濯足节
    good_friday: 耶稣受难日
    holy_saturday: 圣周六
    easter_sunday: 复活节
    easter_monday: 复活节星期一
    ascension_day: 耶稣升天节
    pentecost: 圣灵降临节
    pentecost_monday: 圣灵降临节星期一
    corpus_christi: 基督圣体节
    assumption_day: 圣母升天节
    all_saints_day: 诸圣节
    all_souls_day: 万灵节
    reformation_day: 宗教改革日
    immaculate_conception: 圣母无染原罪节
    christmas_eve: 平安夜
    christmas_day: 圣诞节
    second_day_of_christmas: 圣诞节次日
    boxing_day: 节礼日
    saint_stephens_day: 圣斯德望日
    eid_al_fitr: 开斋节
    eid_al_adha: 古尔邦节
    islamic_new_year: 伊斯兰新年
    prophets_birthday: 圣纪节
    chinese_new_year: 春节
    labor_day: 劳动节
    labour_day: 劳动节
    may_day: 五月节
    international_womens_day: 国际妇女节
    independence_day: 独立日
    national_day: 国庆日
    constitution_day: 宪法日
    republic_day: 共和国日
    liberation_day: 解放日
    victory_day: 胜利日
    armistice_day: 停战日
    kings_birthday: 国王诞辰
    childrens_day: 儿童节
    substitute_holiday: 补假
    german_unity_day: 德国统一日
    spring_bank_holiday: 春季银行假日
    martin_luther_king_jr_day: 马丁·路德·金纪念日
    washingtons_birthday: 华盛顿诞辰日
    memorial_day: 纪念日
    juneteenth_national_independence_day: 六月节
    columbus_day: 哥伦布日
    veterans_day: 退伍军人节
    thanksgiving_day: 感恩节
    coming_of_age_day: 成人节
    foundation_day: 建国纪念日
    emperors_birthday: 天皇诞辰
    vernal_equinox_day: 春分日
    autumnal_equinox_day: 秋分日
    showa_day: 昭和日
    greenery_day: 绿之日
    marine_day: 海之日
    mountain_day: 山之日
    respect_for_the_aged_day: 敬老日
    sports_day: 体育日
    culture_day: 文化日
    labor_thanksgiving_day: 勤劳感谢日
  marks:
    observed: 补假
    estimated: 预计
  marked: '{name}（{marks}）'
examples:
  日本法定节假日: { place: { country: JP } }
  德国的公共假期有哪些: { place: { country: DE } }
# The list does not show the make-up working days, which a 放假安排 is looked up for.
never: [放假安排, 节假日高速免费, 法定节假日加班工资, 罗马假日]
