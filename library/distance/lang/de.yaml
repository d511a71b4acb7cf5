# Model-written.
# There is no `strecke` or `route`: a straight line would be a wrong answer to them.
sentences:
  - '[<what_is>|wie (groß|weit) ist] [die] <distance> (<span>|{from} [nach|bis|\-] {to}) [<tail>]'
  - '[von] {from} [nach|\-] {to} <distance>'
  - (wie weit|wie-viel[e] {unit}) (ist es|sind es|ist|sind|liegen) <span> [<tail>]
  - (wie weit|wie-viel[e] {unit}) (ist|liegt) {to} von ({from}|hier|mir) [entfernt|weg]
  - wie weit ist es (nach|bis) {to}
rules:
  distance: entfernung [luftlinie]|luftlinie|distanz|flugdistanz|flugentfernung
  span: von ({from}|hier) (nach|bis [nach]) {to}|zwischen {from} und {to}
  tail: in {unit}|luftlinie
lists:
  unit:
    mile: meilen
    kilometer: km|kilometer[n]
texts:
  name: Entfernung
  between: '{from} → {to}'
  straight: Das ist die Luftlinie ({other}). Der Weg über Land ist länger.
  others: 'Es gibt auch: {places}.'
examples:
  luftlinie berlin hamburg: {}
  wie viele km sind es von wien nach graz: { unit: kilometer }
never: [entfernung erde mond, tattoo entfernung, route berlin hamburg]
