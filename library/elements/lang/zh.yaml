# Model-written.
# A name alone gets nothing: 金 and 银 are mostly about something else.
sentences:
  - '{element} [元素|原子] [的] {property} [<how_much>|是多少度|多少度]'
  - '{element} [元素|原子] 有 (多少|几) [个] {particles}'
  - ([化学] 元素 {element}|{symbol} 元素)
  - '[元素周期表] ([第] {number} 号 [化学] 元素|第 {number} 个元素) [<what_is>]'
  - 原子序数 [是|为] {number} [的元素] [<what_is>]
  - '{element} 是 (什么|哪个|哪种|第几号|几号) [化学] 元素'
  - (元素|化学) 符号 {symbol} [<means>]
  - (元素周期表; {element})
lists:
  property:
    number: 原子序数|原子序
    protons: 质子数
    electrons: '[核外] 电子数'
    symbol: (元素|化学) 符号
    mass: '[相对] 原子 (质量|量)'
    configuration: '[核外] 电子 (排布 [式]|构型)'
    melting: 熔点|凝固点
    boiling: 沸点
    density: 密度
    electronegativity: 电负性
  particles: { protons: 质子, electrons: 电子 }
texts:
  name: 元素
  numbered: '{number} 号元素'
  aboutMass: 约 {weight} u
  otherScales: '{kelvins} K，约 {fahrenheit} °F'
  gasConditions: 0 °C、1 标准大气压下
  forms:
    C: 石墨
    P: 白磷
  labels:
    number: 原子序数
    protons: 质子数
    electrons: 中性原子的电子数
    symbol: 元素符号
    mass: 原子质量
    configuration: 电子排布
    melting: 熔点
    boiling: 沸点
    density: 密度
    electronegativity: 电负性
  families:
    nonmetal: 非金属
    noble: 稀有气体
    alkali: 碱金属
    alkaline: 碱土金属
    metalloid: 类金属
    halogen: 卤素
    postTransition: 后过渡金属
    transition: 过渡金属
    lanthanide: 镧系元素
    actinide: 锕系元素
    synthetic: 人造元素
examples:
  铜的沸点是多少: { element: 铜, property: boiling }
  8号元素是什么: { number: 氧 }
never: [金, 第五元素, 水的密度, 缺铁怎么办, 中国元素]
