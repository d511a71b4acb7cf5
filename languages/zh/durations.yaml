# Model-written. The units' full and short names come from Intl.
units:
  months: [個月]
  weeks: [星期, 个星期, 礼拜, 个礼拜, 週]
  days: [d]
  hours: [个小时, 钟头, 个钟头, 小時, 個小時, h]
  minutes: [分, 分鐘, min, m]
  seconds: [秒钟, 秒鐘, s]
multiples:
  刻钟: [15, minutes]
amounts: { 半: 0.5, 两: 2, 兩: 2 }
halves: [个半, 個半, 半]
joiners: [零, 又]
