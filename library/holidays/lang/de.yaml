# Model-written.
sentences:
  - say:
      - '[welche|alle|liste [der]|wann sind] [die] (<days>; [<where>]; [[in|im|für] {year}]) [liste|übersicht]'
      - welche <days> (gibt es|hat) (<where>; [{year}])
      - '[wann ist] [der] (nächste[r] [gesetzliche[r]] feiertag; [<where>])'
      - '[die] nächste[n] <days> [<where>]'
      - '{nation} feiertage [{year}]'
    sure: true
rules:
  days: '[gesetzliche[n]] feiertage'
  where: '[in|im|für] {place}'
lists:
  nation:
    AT: österreichische
    BE: belgische
    CH: schweizer
    CZ: tschechische
    DE: deutsche
    DK: dänische
    ES: spanische
    FR: französische
    IT: italienische
    NL: niederländische|holländische
    PL: polnische
    TR: türkische
    US: amerikanische
texts:
  name: Feiertage
  inYear: Feiertage {year}
  next: 'Nächster Feiertag: {area}'
  notIn: Nicht in {regions}
  notEverywhere: Nicht in allen Regionen
  more: '{count, number} weitere in einzelnen Regionen'
  disputed: Eine zweite Quelle bestätigt diese Liste nicht. Es kann ein Tag fehlen oder zu viel sein.
  short: 'Diese Liste ist unvollständig: Einige Termine stehen noch nicht fest.'
  comma: ', '
  stop: '. '
examples:
  feiertage bayern: { place: { country: DE } }
  polnische feiertage: { nation: PL }
never: [frohe feiertage, jüdische feiertage, ferien bayern]
