# Model-written.
# Only an English word is read.
sentences:
  - '{word} [的] [英文|英语] {relation} [<what_is>|有哪些]'
lists:
  relation:
    synonyms: 同义词|近义词
    antonyms: 反义词
texts:
  name: 英语同义词
  synonyms: 同义词和近义词
  oppositeOf: “{word}”的反义词
  notAsIn: 与“{word}”的这个意思相反：
  more: 另有 {count} 个义项
  lookUp: '{word}的英文释义'
  parts: { noun: 名词, verb: 动词, adjective: 形容词, adverb: 副词 }
examples:
  begin的同义词: { relation: synonyms }
  generous的反义词是什么: { relation: antonyms }
never: [高兴的近义词, 反义词大全]
