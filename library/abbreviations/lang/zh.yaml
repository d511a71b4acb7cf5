# Model-written.
# The table is in English, so only a query for the English words gets it.
sentences:
  - '{short} [的] 英文全称 [<what_is>]'
  - '{short} 是 (什么|哪些|哪几个) [英文] [单词] 的缩写'
texts:
  name: 英文缩写
  usually: '{short} 通常的英文全称'
  also: 也指
  postal: 邮政缩写
  shortFor: '{phrase} 的缩写'
examples:
  fbi的英文全称: { short: fbi }
  NASA是什么的缩写: { short: NASA }
never: [yyds是什么的缩写, 中国的英文全称]
