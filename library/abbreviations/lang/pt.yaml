# Model-written.
# The abbreviations are English, so each sentence says that its own is.
sentences:
  - (o que significa|significado da) [a] sigla (inglesa {short}|{short} em inglês)
texts:
  name: Sigla em inglês
  usually: O que {short} costuma significar
  also: Também
  postal: Abreviatura postal
  shortFor: Abreviatura de {phrase}
examples:
  o que significa a sigla fbi em inglês: { short: fbi }
  significado da sigla inglesa asap: { short: asap }
never: [o que significa cpf, sigla pt]
