# Model-written.
sentences:
  - '[求|计算] <substance> [的] <mass> [<how_much>]'
  - <mass> <substance>
  - (1|一) (摩尔|mol) <substance> (的质量 [<how_much>]|[是|有|重] 多少克)
rules:
  mass: 摩尔质量|[相对] 分子 (质量|量)|式量
  substance: '{compound}|{element}|{gas} 气|{formula}'
lists:
  compound:
    CH3COOH: 乙酸|醋酸
    C3H6O: 丙酮
    NH3: 氨 [气]
    NH4Cl: 氯化铵
    NH4NO3: 硝酸铵
    C9H8O4: 阿司匹林
    NaHCO3: 碳酸氢钠|小苏打
    C6H6: 苯
    C7H6O2: 苯甲酸
    C4H10: 丁烷
    C8H10N4O2: 咖啡因
    CaCO3: 碳酸钙
    CaCl2: 氯化钙
    CaO: 氧化钙|生石灰
    Ca(OH)2: 氢氧化钙|熟石灰
    CO2: 二氧化碳
    CO: 一氧化碳
    C6H8O7: 柠檬酸
    CuO: 氧化铜
    CuSO4: 硫酸铜
    C2H6: 乙烷
    C2H4: 乙烯
    C2H5OH: 乙醇|酒精
    C6H12O6: 葡萄糖|果糖
    C3H8O3: 甘油|丙三醇
    HCl: 盐酸|氯化氢
    H2O2: 过氧化氢|双氧水
    Al2O3: 氧化铝
    Fe2O3: 氧化铁|三氧化二铁
    Fe3O4: 四氧化三铁
    MgO: 氧化镁
    MgSO4: 硫酸镁
    BaSO4: 硫酸钡
    CH4: 甲烷
    CH3OH: 甲醇
    HNO3: 硝酸
    C8H18: 辛烷
    O3: 臭氧
    C6H5OH: 苯酚
    H3PO4: 磷酸
    KCl: 氯化钾
    KClO3: 氯酸钾
    KOH: 氢氧化钾
    KMnO4: 高锰酸钾
    C3H8: 丙烷
    C7H6O3: 水杨酸
    NaCl: 氯化钠|食盐
    AgCl: 氯化银
    AgNO3: 硝酸银
    Na2CO3: 碳酸钠|纯碱
    Na2SO4: 硫酸钠
    NaOH: 氢氧化钠|烧碱
    C12H22O11: 蔗糖
    SiO2: 二氧化硅
    SO2: 二氧化硫
    H2SO4: 硫酸
    CO(NH2)2: 尿素
    H2O: 水
texts:
  name: 摩尔质量
  reading: '{formula} 的摩尔质量'
  isotope: 按{element}-{mass} 计
  asMolecule: 按 {formula} 计
  atoms: '{element} × {count}'
examples:
  碳酸钙的相对分子质量: { compound: CaCO3 }
  氧气的摩尔质量是多少: { gas: 氧 }
never: [摩尔质量的单位, 蛋白质分子量, 摩尔庄园]
