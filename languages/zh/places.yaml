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
ordinary: [朝阳, 日照, 和平, 太平, 东方]
never: [现在, 今天, 明天, 中央, 中部, 东部, 西部, 南部, 北部]
