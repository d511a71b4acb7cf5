# Model-written.
rules:
  is: (是|等于|为|得) (多少|几)|多少
  round: (半径 [是|为] {radius}|直径 [是|为] {diameter}) [的]
  sides: 长 [是|为] {length} 宽 [是|为] {width} [的]
  height: 高 [是|为] {height} [的]

lists:
  asking:
    order: 计算|算一下|算算|解方程|求解

sentences:
  - '{sum}'
  - '{asking} {sum}'
  - '[{asking}] {sum} (<is>|换算成) ({to}|{currency})'
  - say: '{sum} <is>'
    set: { asking: question }
  - say: '{sum} ='
    set: { asking: order }
  - say: '[打开] [在线] [科学] 计算器 [在线 [计算|使用]]'
    set: { keypad: open }
  - say: '{a} (是|占) {b} 的百分之 (几|多少)'
    set: { question: share }
  - say: '{a} 化成小数 [<is>]'
    set: { question: decimal }
  - say: '{a} (化成分数|约分) [<is>]'
    set: { question: fraction }
  - '[从] {from} 到 {until} [是|有] [(多少|几) [个] 小时|多久|多长时间]'
  - '{spelt} (怎么读|读作什么)'
  - '[y =] {curveOfX} [的] [函数] (图像|图象)'
  - say: (<round>; 圆 [的] 面积) [<is>]
    set: { formula: circleArea }
  - say: (<round>; 圆 [的] 周长) [<is>]
    set: { formula: circumference }
  - say: (<round>; 球 [的] 体积) [<is>]
    set: { formula: sphereVolume }
  - say: ['(bmi; [身高] {stature}; [体重] {weight} [的]) [<is>]', '(bmi|体重指数) 计算 [器]']
    set: { formula: bmi }
  - say:
      - '[本金] {principal} ([年] (利率|收益率|化) {rate}; [存] {term}; 复利) [[后] <is>]'
      - 复利计算器
    set: { formula: compound }
  - say: (边长 [是|为] {side} [的]; 正方形 [的] 面积) [<is>]
    set: { formula: squareArea }
  - say: (<sides>; (长方形|矩形) [的] 面积) [<is>]
    set: { formula: rectangleArea }
  - say: (<sides>; (长方形|矩形) [的] 周长) [<is>]
    set: { formula: perimeter }
  - say: (底 [是|为] {base} <height>; 三角形 [的] 面积) [<is>]
    set: { formula: triangleArea }
  - say: (<round>; 球 [的] 表面积) [<is>]
    set: { formula: sphereArea }
  - say: ((棱长|边长) [是|为] {side} [的]; (正方体|立方体) [的] 体积) [<is>]
    set: { formula: cubeVolume }
  - say: (<sides> <height>; 长方体 [的] 体积) [<is>]
    set: { formula: boxVolume }
  - say: (<round> <height>; 圆柱 [体] [的] 体积) [<is>]
    set: { formula: cylinderVolume }
  - say: (<round> <height>; 圆锥 [体] [的] 体积) [<is>]
    set: { formula: coneVolume }
  - say: '{a} (增加|增长|上涨|涨|提高) [了] {percent} [后] [<is>]'
    set: { question: raise }
  - say: '{a} (减少|下降|降低|下跌|降价|优惠) [了] {percent} [后] [<is>]'
    set: { question: lower }
  - say: '[从] {a} [涨|降|增加|减少|增长] 到 {b} [的] ((涨|降|增加|减少|增长|下降) 了 百分之 (几|多少)|(增长率|涨幅) [<is>])'
    set: { question: change }
  - say: '{a} 化成百分 (数|比) [<is>]'
    set: { question: asPercentage }

texts:
  name: 计算器
  empty: 输入算式，或使用按键
  keypad: 按键
  sum: 算式
  deg: 角度
  rad: 弧度
  switchAngle: 切换角的单位
  key:
    root: 平方根
    power: 乘方
    factorial: 阶乘
    open: 左括号
    close: 右括号
    delete: 删除
    clear: AC，全部清除
    decimal: 小数点
  refusal:
    incomplete: 算式不完整
    byZero: 除数不能为零
    notReal: 没有实数结果
    notDefined: 无定义
    notWhole: 需要整数
    tooLarge: 数值太大
    tooSmall: 数值太小
    unlikeUnits: 单位不匹配
    belowAbsoluteZero: 低于绝对零度
  read:
    share: '{a} 占 {b} 的百分比'
    change: 从 {a} 到 {b} 的变化
    asPercentage: '{a} 化成百分数'
    whole: '{percent} 等于 {a} 的数'
    decimal: '{a} 化成小数'
    fraction: '{a} 化成分数'
    words: '{a} 的读法'
  inRadians: 按弧度：{result}
  difference: 这是温差
  year: 一年按 365 天计
  daysLater: '{count, plural, =1 {次日} other {# 天后}}'
  daysEarlier: '{count, plural, =1 {前一天} other {# 天前}}'
  span: 从 {from} 到 {to}
  spanOvernight: 从 {from} 到次日 {to}
  pause: 扣除 {pause}
  hours: '{hours, number} 小时'
  noRealRoot: 没有实数解
  complexRoots: 复数解：{roots}
  graphRange: '{unknown} 从 {from} 到 {to}'
  graphSummary: 图像经过 {points}。方向键可移动，加号和减号可缩放。
  function: 函数
  zoomIn: 放大
  zoomOut: 缩小
  reset: 复位
  checkFields: 请检查下面的数字
  bmiClass: >-
    按世界卫生组织的成人标准，属于{group, select, underweight {体重过低（低于 18.5）} healthy {正常（18.5 至 24.9）}
    overweight {超重（25 至 29.9）} other {肥胖（30 及以上）}}。
  formula:
    circleArea: 圆的面积
    circumference: 圆的周长
    squareArea: 正方形面积
    rectangleArea: 长方形面积
    perimeter: 周长
    triangleArea: 三角形面积
    hypotenuse: 斜边
    sphereVolume: 球的体积
    sphereArea: 球的表面积
    cubeVolume: 正方体体积
    boxVolume: 长方体体积
    cylinderVolume: 圆柱体积
    coneVolume: 圆锥体积
    bmi: 身体质量指数
    compound: 复利终值
    interest: 利息
    heightByRatio: 高度
    widthByRatio: 宽度
    aspectRatio: 宽高比
    hourPay: 时薪
    dayPay: 日薪
    weekPay: 周薪
    monthPay: 月薪
    yearPay: 年薪
    radius: 半径
    diameter: 直径
    side: 边长
    length: 长
    width: 宽
    height: 高
    base: 底
    weight: 体重
    principal: 本金
    rate: 年利率
    years: 年数
    times: 每年计息次数
    across: 横向
    down: 纵向
    hoursAWeek: 每周小时数
    weeks: 每年周数

examples:
  - 12乘以7等于多少
  - 80的百分之七
  - 半径2米的圆的面积
never: [三体, 十万个为什么]
