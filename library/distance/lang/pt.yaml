# Model-written.
# There is no "de carro": a straight line would be a wrong answer to it.
sentences:
  - '[<what_is>] [a] distância [<straight>] (<span>|{from} [a|até|x|\-] {to}) [<straight>] [em {unit}]'
  # Between these words, Natal is a town.
  - say: distância (entre {from} e|de {from} (a|até|para)) {to}
    sure: true
  - quantos {unit} [são|tem|há|dá] <span> [<straight>]
rules:
  straight: (em linha reta|aérea)
  span: (entre {from} e {to}|((<of>) {from}|daqui) (a|ao|até|para|pra) {to})
lists:
  unit: { mile: milhas, kilometer: quilômetros|km|kms }
texts:
  name: Distância
  between: '{from} – {to}'
  straight: Ou seja, {other}, em linha reta. Por estrada é mais longe.
  others: 'Há também: {places}.'
examples:
  distância entre lisboa e madri: {}
  quantos km de curitiba a recife: { unit: kilometer }
never: [ensino a distância, distância da terra à lua, distância de lisboa ao porto de carro]
