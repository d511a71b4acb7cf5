# Model-written.
sentences:
  - '{physical} [的] [值|数值|大小] [<how_much>|有多快|有多大] [{unit}]'
  - '{mathematical} [的] [值|数值] [<how_much>]'
  - '{letter} (的 (值|数值) [<how_much>]|等于多少)'
  - <number> [的] [精确到|保留] (小数点后 {places} 位|后 {places} 位|{places} 位小数) [<how_much>]
  - <number> [的] [前] {digits} 位 [数|数字] [<how_much>]
rules:
  number: '{mathematical}|{letter}'
  constant: 常数|常量
lists:
  physical:
    light: '[真空 [中] [的]] (光速|光的 [传播] 速度)'
    planck: 普朗克 <constant>
    reducedPlanck: (约化普朗克|狄拉克) <constant>
    elementaryCharge: 元电荷|基本电荷|质子 [的] (电荷 [量]|电量)
    electronCharge: 电子 [的] (电荷 [量]|电量)
    avogadro: (阿伏加德罗|阿伏伽德罗) <constant>
    boltzmann: (玻尔兹曼|玻耳兹曼) <constant>
    gas: '[理想|摩尔|普适] 气体 <constant> [r]'
    faraday: 法拉第 <constant>
    stefanBoltzmann: (斯特藩|斯蒂芬) [-] (玻尔兹曼|玻耳兹曼) <constant>
    wien: 维恩 [位移] <constant>
    gravity: '[标准] 重力加速度 [g]'
    gravitation: '[万有] 引力 <constant> [g]'
    electronMass: 电子 [的] 质量
    protonMass: 质子 [的] 质量
    neutronMass: 中子 [的] 质量
    atomicMass: 原子质量 (单位|<constant>)
    permittivity: 真空 (介电 <constant>|电容率)
    permeability: 真空磁导率
    coulomb: (库仑|静电力) <constant> [k]
    fineStructure: 精细结构 <constant>
    rydberg: 里德伯 <constant>
    bohrRadius: 玻尔半径
    bohrMagneton: 玻尔磁子
    planckLength: 普朗克长度
  mathematical:
    pi: 圆周率 [π]|π
    e: 自然常数 [e]|自然对数的底 [数] [e]
    phi: 黄金 (比例|比)
  unit:
    m/s: 米每秒|米/秒|m/s
    km/s: (公里|千米) (每|/) 秒|km/s
    km/h: (公里|千米) (每|/) 小时|km/h
    kg: 千克|kg
    C: 库仑
texts:
  name: 常数
  exact: 精确值
  rounded: 近似值
  measured: 测量值（CODATA 2022）
  inUnit: 以 {unit} 计
  digits: 前 {count} 位数字
  places: 保留 {count} 位小数
  names:
    light: 真空中的光速
    planck: 普朗克常数
    reducedPlanck: 约化普朗克常数
    elementaryCharge: 元电荷
    electronCharge: 电子电荷
    avogadro: 阿伏加德罗常数
    boltzmann: 玻尔兹曼常数
    gas: 摩尔气体常数
    faraday: 法拉第常数
    stefanBoltzmann: 斯特藩－玻尔兹曼常数
    wien: 维恩位移常数
    gravity: 标准重力加速度
    gravitation: 万有引力常数
    electronMass: 电子质量
    protonMass: 质子质量
    neutronMass: 中子质量
    atomicMass: 原子质量常数
    permittivity: 真空介电常数
    permeability: 真空磁导率
    coulomb: 库仑常数
    fineStructure: 精细结构常数
    rydberg: 里德伯常数
    bohrRadius: 玻尔半径
    bohrMagneton: 玻尔磁子
    planckLength: 普朗克长度
    pi: 圆周率
    tau: 圆常数
    e: 自然常数
    phi: 黄金比例
examples:
  光速是多少公里每秒: { physical: light, unit: km/s }
  圆周率小数点后20位: { mathematical: pi, places: 20 }
never: [圆周率是谁发明的, 光速qa, 月球重力加速度, 黄金比例身材]
