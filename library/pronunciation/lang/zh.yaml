# Model-written.
# Only an English word is read.
sentences:
  - '[单词] {word} [的] ([美式] (发音|音标|读音)|[英语] 怎么 (读|念|发音))'
texts:
  name: 发音
  accent: 美式英语
  phonetic: 音标
  also: 又读
  several: 这个词不止一种读法，因人或因词义而异。
examples:
  choir怎么读: { word: choir }
  yacht的音标: { word: yacht }
never: [饕餮怎么读, 英语音标]
