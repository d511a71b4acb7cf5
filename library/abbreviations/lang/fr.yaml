# Model-written.
# The list is English, and `ONU` or `CAF` is not what it would say, so each sentence says that its letters are.
sentences:
  - (que (signifie|veut dire)|signification (du|de)) [le|l'] (sigle|acronyme|abréviation) anglais[e] {short}
texts:
  name: Abréviation anglaise
  usually: Ce que {short} signifie d’ordinaire en anglais
  also: Aussi
  postal: Abréviation postale
  shortFor: Abréviation de {phrase}
examples:
  que signifie le sigle anglais fbi: { short: fbi }
never: [que veut dire caf, ps signification]
