# Model-written.
# The names of emoji are in English only, so only a pasted one is asked about.
sentences:
  - '{pasted} [这个] [表情] (的英文 [名称|名]|英文 (怎么说|叫什么)) [<what_is>]'
texts:
  name: 表情符号
examples:
  🙃的英文名称: { pasted: 🙃 }
never: [表情包, emoji大全]
