# Model-written. The English file says what each set of words is for.

rules:
  when: '[是] [在] (什么时候|何时|哪 [一] 年)'
  where: 哪 [里|儿]|什么地方

sentences:
  - '(谁是|什么是|啥是|介绍 [一下]) {name}'
  - '{name} (是谁|是什么 [人|东西]|是啥|[的] (简介|介绍|资料)|[维基] 百科)'
  - set: { fact: born }
    say:
      - '{name} <when> 出生 [的]'
      - '{name} [的] (出生日期|生日|年龄) [是什么时候|是哪天]'
      - '{name} [今年] (多少岁|几岁) [了]'
  - set: { fact: birthplace }
    say:
      - '{name} (出生 (在|于) <where>|[是] 在 <where> 出生 [的])'
      - '{name} [的] 出生地'
  - set: { fact: died }
    say:
      - '{name} <when> (去世|逝世|死) [的]'
  - set: { fact: spouse }
    say:
      - '{name} 的 (妻子|丈夫|配偶|老婆|老公) [是谁]'
  - set: { fact: height }
    say:
      - '{name} ([有] 多高|[的] (身高|高度|海拔) [是多少])'
  - set: { fact: population }
    say:
      - '{name} (有多少人 [口]|[的] 人口 [[是|有] 多少])'
  - set: { fact: area }
    say:
      - '{name} [的] 面积 [[是|有] (多少|多大)]'
  - set: { fact: capital }
    say:
      - '{name} [的] 首都 [(是|在) <where>]'
  - set: { fact: currency }
    say:
      - '{name} ([的] 货币 [是什么]|用什么货币)'
  - set: { fact: founded }
    say:
      - '{name} <when> (成立|创立|创办) [的]'
      - '{name} [的] 成立时间'
  - set: { fact: founder }
    say:
      - '{name} [的] (创始人|创办人) [是谁]'
      - '谁 (创立|创办) 了 {name}'
  - set: { fact: headquarters }
    say:
      - '{name} [的] 总部 [在 <where>]'
  - set: { fact: released }
    say:
      - '{name} <when> (上映|发行|出版) [的]'
      - '{name} [的] (上映|发行|出版) (时间|日期)'
  - set: { fact: author }
    say:
      - '{name} ([的] 作者 [是谁]|是谁写的)'
  - set: { fact: director }
    say:
      - '{name} ([的] 导演 [是谁]|是谁导演的)'

words:
  born: 出生日期 出生
  birthplace: 出生地点 出生地點 出生地 出生
  died: 逝世日期 逝世
  spouse: 配偶
  height: 身高 高度 海拔
  population: 人口 总人口 總人口
  area: 面积 面積 总面积 總面積
  capital: 首都
  currency: 货币 貨幣
  founded: 成立 成立时间 成立時間 创办时间 創辦時間
  founder: 创办人 創辦人 创始人 創始人
  headquarters: 总部 總部
  released: 上映日期 发行日期 發行日期 出版日期
  author: 作者
  director: 导演 導演

  no_names: 我 你 您 他 她 它 我们 你们 他们 这 那 这个 那个 今天 明天
  meanings: 可以指 可能指 可指 可以是 可能是指 消歧义 消歧義
  sounds: 聆听 聆聽 发音 發音 国际音标 國際音標 或
  # With no gaps between words, a short one is often the end of one word and the start of the next: 人口交通.
  unsafe: >-
    色情片 色情作品 色情电影 色情電影 色情网站 色情網站 色情演员 色情演員 成人影片 成人视频 av女优
    av女優 性交时 性交時 性交姿势 性交姿勢 性交体位 性交體位 性高潮 性玩具 肛交 自慰 手淫 射精 阴茎 陰莖 阴道 陰道 阴蒂 陰蒂
    外生殖器 脏话 髒話 粗口
  unsafe_titles: 性交 口交 性行为 性行為 色情 情色 性爱 性愛 裸体 裸體 乱伦 亂倫

texts:
  name: '简介'
  dated: '截至 {date, date, long}'
  redirected: '重定向自{title}'
  meanings: '可以指'
  others: '参见'
  row: '{group}：{label}'
