# Model-written.
sentences:
  - set: { fact: born }
    say: ['{subject} [的] (出生日期|生日)', '{subject} [是] (什么时候|哪年|哪一年) 出生 [的]']
  - set: { fact: died }
    say: '{subject} [是] (什么时候|哪年|哪一年) (去世|逝世) [的]'
  - set: { fact: age }
    say: '{subject} [今年] (多少岁|几岁) [了]'
  - set: { fact: birthplace }
    say: ['{subject} [的] 出生地', '{subject} 出生在哪里']
  - set: { fact: spouse }
    say: '{subject} 的 (妻子|丈夫|配偶) 是谁'
  - set: { fact: height }
    say: ['{subject} [的] 身高', '{subject} 有多高']
  - set: { fact: elevation }
    say: '{subject} [的] 海拔'
  - set: { fact: founded }
    say: '{subject} [是] (什么时候|哪年|哪一年) 成立 [的]'
  - set: { fact: founder }
    say: '{subject} [的] 创始人 [是谁]'
words:
  name_openings: 我 你 他 她 它 我的 你的 他的 她的
  not_in_names: 谁
texts:
  name: Wikidata
  subject: '{name}：{about}'
  asOf: '截至{date}'
  bornOn: '生于{date}'
  julian: '{date}（儒略历）'
  married: '{name}（{year}年结婚）'
  years: '{years}岁'
  labels:
    born: 出生
    died: 逝世
    age: 年龄
    ageAtDeath: 享年
    birthplace: 出生地
    deathplace: 逝世地
    spouse: 配偶
    height: 高度
    elevation: 海拔
    length: 长度
    population: 人口
    area: 面积
    founded: 成立
    founder: 创始人
    headquarters: 总部
examples:
  鲁迅的出生日期: { fact: born }
never: [你几岁]
