# Model-written.
sentences:
  - set: { fact: born }
    say:
      - '{subject} [的] (出生日期|生日) [是 (哪 [一] 天|什么时候)]'
      - '{subject} [是] [在] <when> 出生 [的]'
      - '{subject} 出生 (于|在) <when>'
  - set: { fact: died }
    say: '{subject} [是] [在] <when> (去世|逝世|死) [的]'
  - set: { fact: age }
    say:
      - '{subject} [今年] ((多少岁|几岁) [了]|多大 (了|年纪))'
      - '{subject} 今年多大'
      - '{subject} [的] 年龄'
  - set: { fact: birthplace }
    say:
      - '{subject} [的] 出生地'
      - '{subject} 出生 (在|于) 哪 [里|儿]'
  - set: { fact: spouse }
    say: '{subject} 的 (妻子|丈夫|配偶|老婆|老公) 是谁'
  - set: { fact: height }
    say:
      - '{subject} [的] (身高|高度) [[是|有] 多少]'
      - '{subject} 有多高'
  - set: { fact: elevation }
    say: '{subject} [的] 海拔 [[是|有] (多少|多高)]'
  - set: { fact: length }
    say: '{subject} (有多长|[的] 全长)'
  - set: { fact: founded }
    say:
      - '{subject} [是] [在] <when> (成立|创立) [的]'
      - '{subject} [的] 成立时间'
  - set: { fact: founder }
    say:
      - '{subject} [的] 创始人 [是谁]'
      - '谁 (创立|创办) 了 {subject}'
  - set: { fact: headquarters }
    say: '{subject} [的] 总部 在哪 [里|儿]'
rules:
  when: 什么时候|何时|哪 [一] 年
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
