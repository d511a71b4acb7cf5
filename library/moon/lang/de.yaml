# Model-written.
sentences:
  - say:
      - '[<what_is>] [die] [aktuelle] (mondphase[n]|mondstand) <where_when> [aktuell]'
      - (welche mondphase (ist|haben wir)|wie steht der mond) <where_when> [gerade]
      - (ist|haben wir) ({day}|gerade) (vollmond|neumond|(zunehmender|abnehmender) mond)
      - (mond|vollmond|neumond) heute
    sure: true
  - say: welche mondphase war ([<where>]; {day})
    set: { isPast: true }
  - say:
      - (wann (ist|haben wir) [wieder|[der] nächste[r]]|[der] nächste[r]) {kind} ([<where>]; [[im] {month}])
      - '{kind} ([im] {month}|wann|termine) [<where>]'
    sure: true
  - '{kind} [in {place}]'
  - say: (wann war [[der] letzte[r]]|[der] letzte[r]) {kind} ([<where>]; [[im] {month}])
    set: { isPast: true }
rules:
  where: '[in|für] {place}'
  where_when: ([<where>]; [{day}])
lists:
  kind: { full: voll-mond, new: neu-mond }
texts:
  name: Mond
  new: Neumond
  waxingCrescent: Zunehmende Sichel
  firstQuarter: Erstes Viertel
  waxingGibbous: Zunehmender Mond
  full: Vollmond
  waningGibbous: Abnehmender Mond
  lastQuarter: Letztes Viertel
  waningCrescent: Abnehmende Sichel
  lit: 'Zu {fraction, number, percent} beleuchtet am {date}'
  orElse: Gemeint sein könnte auch {date}.
  next: 'Der nächste {kind, select, full {Vollmond} other {Neumond}}'
  last: 'Der letzte {kind, select, full {Vollmond} other {Neumond}}'
  firstFrom: 'Der erste {kind, select, full {Vollmond} other {Neumond}} ab dem {date}'
examples:
  mondphase am 20. juli 1969: { day: { iso: '1969-07-20' } }
  nächster neumond: { kind: new }
never: [vollmond schlafstörungen, mondphase uhr, mond entfernung]
