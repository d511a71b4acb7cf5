# Model-written.
sentences:
  - say:
      - '[<what_is>] [la] <phase> [actual] ([<where>]; [[de|para] {day}|esta noche])'
      - (en qué fase (está|estará) la luna|qué luna (hay|es|tenemos|habrá)|cómo está la luna) ([<where>]; [{day}|esta noche])
      - ((hay|es|habrá) luna (llena|nueva); {day}|esta noche) [<where>]
      - '[la] luna [de] (hoy|esta noche) [<where>]'
      - (cuándo (es|hay|será|habrá) [la] [próxima|siguiente]|[la] (próxima|siguiente)) luna {kind} ([<where>]; [[en|de] {month}])
      - luna {kind} [en|de] {month} [<where>]
    sure: true
  # `luna nueva` alone is a film, as often as not.
  - say: luna llena
    set: { kind: full }
  - say: (cuándo fue [la] [última]|[la] última) luna {kind} [<where>]
    set: { isPast: true }
  - say: (qué luna (había|hubo)|en qué fase estaba la luna) {day}
    set: { isPast: true }
rules:
  phase: fase lunar|fase de la luna
  where: en {place}
lists:
  kind: { full: llena, new: nueva }
texts:
  name: Luna
  new: Luna nueva
  waxingCrescent: Luna creciente
  firstQuarter: Cuarto creciente
  waxingGibbous: Gibosa creciente
  full: Luna llena
  waningGibbous: Gibosa menguante
  lastQuarter: Cuarto menguante
  waningCrescent: Luna menguante
  lit: 'Iluminada al {fraction, number, percent} el {date}'
  orElse: La fecha también podría ser el {date}.
  next: 'La próxima luna {kind, select, full {llena} other {nueva}}'
  last: 'La última luna {kind, select, full {llena} other {nueva}}'
  firstFrom: 'La primera luna {kind, select, full {llena} other {nueva}} desde el {date}'
examples:
  cuándo es la próxima luna nueva: { kind: new }
  fase lunar hoy: {}
never: [luna nueva, luna de miel, qué es la luna llena]
