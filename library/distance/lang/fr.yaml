# Model-written.
# There is no `trajet` or `en voiture`: a straight line would be a wrong answer to them.
sentences:
  - "[<what_is>|quelle] [la] distance [<direct>] (<span>|{from} [\\-|à] {to}) [<direct>] [en {unit}]"
  - ({from} [\-] {to}|<span>) (distance [<direct>]|<direct>)
  - (combien|nombre) de {unit} [y a-t-il] <span> [<direct>]
  - à quelle distance (de|d'|du) {from} (est|se (trouve|situe)) [<the>] {to}
  - à quelle distance (est|se (trouve|situe)) [<the>] {to} <of> {from}
rules:
  direct: "[à] vol d'oiseau"
  span: entre [<the>] {from} et [<the>] {to}|<of> {from} (à|au) {to}
lists:
  unit: { mile: miles, kilometer: kilomètres|km|kms }
texts:
  name: Distance
  between: '{from} → {to}'
  straight: Soit {other}, à vol d’oiseau. La route est plus longue.
  others: 'Il existe aussi : {places}.'
examples:
  distance paris marseille: { from: { place: Paris }, to: { place: Marseille } }
  combien de km entre lyon et genève: { unit: kilometer }
never: [distance terre lune, distance de freinage, distance paris lyon en voiture]
