# Model-written.
# The dictionary is of English, in English. `apple是什么意思` wants a translation, so it gets nothing.
sentences:
  - '{word} [的] (英文|英语|英英) (释义|解释|定义)'
  - (英英释义|英英词典) {word}
texts:
  name: 英语词典
  formOf: “{term}”是“{base}”的变形
  corrected: 词典中没有“{typed}”，最接近的词是“{term}”。
  similar: 近义词：{words}
  more: 另有 {count} 个义项
  parts: { noun: 名词, verb: 动词, adjective: 形容词, adverb: 副词 }
  usages: { informal: 非正式, slang: 俚语, archaic: 古语, figurative: 比喻, offensive: 冒犯 }
examples: [tertiary的英文释义, 英英释义 fjord]
never: [apple是什么意思, 幸福的定义]
