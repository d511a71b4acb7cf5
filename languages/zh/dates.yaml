# Model-written. Months, weekdays and words such as 明天 and 明年 come from Intl.
forms:
  day:
    - '{days}'
    - '[{weeks}] {weekday}'
    - '{figures} [{weekday}]'
    - '[({year}|{shortYear}) 年|{years}] [的] ({month}|{monthNumber} 月) {date} [日|号|號] [{weekday}]'
    - '[{year} [年]|{years}] [的] {feast}'
    - '{ahead} [以|之](后|後)'
    - '{ago} [以|之]前'
  month:
    - '{months}'
    - '[({year}|{shortYear}) 年|{years}] ({month}|{monthNumber} 月)[份]'
    - '{year}(-|/|.){monthNumber}'
  year:
    - '{year} [年]'
    - '{years}'
weekdays:
  {
    星期天: 0,
    周天: 0,
    礼拜天: 0,
    礼拜日: 0,
    礼拜一: 1,
    礼拜二: 2,
    礼拜三: 3,
    礼拜四: 4,
    礼拜五: 5,
    礼拜六: 6,
  }
dates:
  [
    一,
    二,
    三,
    四,
    五,
    六,
    七,
    八,
    九,
    十,
    十一,
    十二,
    十三,
    十四,
    十五,
    十六,
    十七,
    十八,
    十九,
    二十,
    二十一,
    二十二,
    二十三,
    二十四,
    二十五,
    二十六,
    二十七,
    二十八,
    二十九,
    三十,
    三十一,
  ]
near:
  day: { 大前天: -3, 昨日: -1, 今日: 0, 今晚: 0, 现在: 0, 明日: 1, 明晚: 1, 大后天: 3 }
  # 下周五 is 下 and 周五.
  week: { 上上: -2, 上: -1, 上个: -1, 这: 0, 这个: 0, 本: 0, 下: 1, 下个: 1, 下下: 2 }
  month: { 上月: -1, 这个月: 0, 下月: 1 }
  year: { 前年: -2, 后年: 2 }
feasts:
  new_year: [元旦]
  valentine: [情人节]
  good_friday: [耶稣受难日]
  easter: [复活节]
  labour_day: [劳动节, 五一, 五一劳动节]
  mothers_day: [母亲节]
  fathers_day: [父亲节]
  national_day: [国庆节, 国庆]
  halloween: [万圣夜, 万圣节前夜]
  black_friday: [黑色星期五, 黑五]
  christmas_eve: [平安夜]
  christmas: [圣诞节, 圣诞]
  boxing_day: [节礼日]
  new_years_eve: [跨年夜, 跨年]
  thanksgiving: [感恩节]
  lunar_new_year: [春节, 过年, 农历新年, 大年初一, 正月初一]
  lunar_new_years_eve: [除夕, 大年三十, 年三十, 除夕夜]
  lantern: [元宵节, 元宵, 正月十五]
  qingming: [清明节, 清明]
  dragon_boat: [端午节, 端午]
  mid_autumn: [中秋节, 中秋]
doubtful: [五一, 国庆, 圣诞, 元宵, 清明]
