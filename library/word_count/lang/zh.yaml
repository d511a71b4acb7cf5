# Model-written.
sentences:
  - say: (字数统计|统计字数|字符 [数] 统计|统计字符 [数]|字符串长度) {text}
    set: { unit: character }
  - say: (单词 [数] 统计|统计单词 [数]) {text}
    set: { unit: word }
  - say: '{text} [一共|共] 有 (多少|几) [个] {unit}'
    set: { needsQuotes: true }
  - say: 单词 {word} 有 (多少|几) [个] 字母
    set: { unit: letter }
lists:
  unit:
    word: 单词|词
    character: 字|字符
    letter: 字母
words:
  talk: 论文 文档 标点 空格 包括 包含 wps
texts:
  name: 字数统计
  subtitle: “{text}”中
  unit:
    word: 个词
    character: 个字符
    letter: 个字母
  fact:
    word: 词数
    character: 字符数
    unspaced: 不计空格
    bytes: UTF-8 字节数
examples:
  字数统计：床前明月光: { unit: character, text: { text: 床前明月光 } }
  “白日依山尽”有几个字: { unit: character }
never: [红楼梦有多少字, 字数统计在哪里, 字数统计 在线工具]
