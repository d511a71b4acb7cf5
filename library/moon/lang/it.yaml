# Model-written.
sentences:
  - say:
      - '[<what_is>] [<the>] <phase> [attuale] ([<where>]; [[di|del] {day}])'
      - (che luna (c'è|è|ci sarà)|com'è la luna|in che fase è la luna|(c'è|è|ci sarà) [la] luna (piena|nuova)|luna crescente o calante) ([<where>]; [{day}|stanotte])
    sure: true
  - '[la] luna [di] (oggi|stasera|stanotte) [<where>]'
  - say: (che luna c'era|com'era la luna) ([<where>]; {day})
    set: { isPast: true }
  - say:
      - (quando (è|c'è|sarà|ci sarà) [<the>] [<next>]|[<the>] <next>) {kind} ([<where>]; [[a|ad|di|in] {month}])
      - '{kind} [a|ad|di|in] {month} [<where>]'
    sure: true
  - '{kind} [date|quando]'
  - say: (quando (è stata|è stato|c'è stata) [<the>] [<last>]|[<the>] <last>) {kind} [<where>]
    set: { isPast: true }
rules:
  phase: fase (lunare|della luna)|fasi (lunari|della luna)
  next: prossima|prossimo
  last: ultima|ultimo
  where: <at> {place}
lists:
  kind:
    full: luna piena|plenilunio
    new: luna nuova|novilunio
texts:
  name: Luna
  new: Luna nuova
  waxingCrescent: Falce crescente
  firstQuarter: Primo quarto
  waxingGibbous: Gibbosa crescente
  full: Luna piena
  waningGibbous: Gibbosa calante
  lastQuarter: Ultimo quarto
  waningCrescent: Falce calante
  lit: '{date}: illuminata per {fraction, number, percent}'
  orElse: La data potrebbe anche essere {date}.
  next: La prossima luna {kind, select, full {piena} other {nuova}}
  last: L’ultima luna {kind, select, full {piena} other {nuova}}
  firstFrom: La prima luna {kind, select, full {piena} other {nuova}} a partire da {date}
examples: [fase lunare oggi, quando c'è la luna piena]
never: [luna rossa, luna di miele, luna park]
