# Model-written.
rules:
  flip: lanza[r]|tira[r]|echa[r]|avienta|aventar
sentences:
  - '[<flip> [a]] (cara o (cruz|sello|ceca|escudo)|águila o sol) [online]'
  - <flip> [una|la] moneda [al aire] [{count} veces] [online|cara o cruz]
  - <flip> {count} monedas [al aire]
  - (<flip> un volado|moneda al aire|lanzamiento de moneda) [online]
texts:
  name: Moneda
  heads: Cara
  tails: Cruz
  headsLetter: C
  tailsLetter: X
  tally: '{heads, plural, one {# cara} other {# caras}}, {tails, plural, one {# cruz} other {# cruces}}'
  flips: '{count, plural, one {Un lanzamiento} other {# lanzamientos}} de una moneda equilibrada'
  again: Lanzar de nuevo
examples:
  cara o cruz: { count: null }
  lanzar una moneda cinco veces: { count: 5 }
never: [moneda, cara o cruz película, moneda de 2 euros]
