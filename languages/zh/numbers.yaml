# Model-written. ../en/numbers.yaml explains the keys.
joined: true
# 一百五 is 150, and 一百零五 is 105.
lastScaleImplied: true
numbers: { 零: 0, 〇: 0, 一: 1, 二: 2, 两: 2, 兩: 2, 三: 3, 四: 4, 五: 5, 六: 6, 七: 7, 八: 8, 九: 9 }
scales: { 十: 10, 百: 100, 千: 1e3, 万: 1e4, 萬: 1e4, 亿: 1e8, 億: 1e8 }
suffixes: { k: 1e3 }
parts: { 半: 2 }
and: [又]
point: [点, 點]
minus: [负, 負]
# The whole comes before it, and the part after: 三分之二.
outOf: [分之]
# It parts the numbers of a list, as "and" does in English, but is never within one.
listAnd: [和, 与, 與]
