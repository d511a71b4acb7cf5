sentences:
  - say:
      - "[<what_is>] [the] [current|today's|tonight's] <phase> ([<where>]; [[for] {day}])"
      - what will the <phase> be ([<where>]; [{day}])
      - (what|which) (phase is the moon [in]|<phase> is it) ([<where>]; [{day}])
      - (is (it|there)|will (it|there) be) a (full|new) moon ([<where>]; [{day}])
      - is the moon (full|waxing or waning) ([<where>]; [{day}])
    sure: true
  - "(moon (tonight|today)|(tonight's|today's) moon) [<where>]"
  - say: (what was the <phase>|what phase was the moon [in]|was (it|there) a (full|new) moon) ([<where>]; {day})
    set: { isPast: true }
  - say:
      - (<when> [next]|[the] next) {kind} moon [date[s]] ([<where>]; [[in|for] {month}])
      - '({kind} moon [date[s]]; [in|for] {month}) [<where>]'
    sure: true
  # `new moon` alone is a film, as often as not.
  - say: full moon [date[s]] [in {place}]
    set: { kind: full }
  - say: (when was [the] [last]|[the] (last|previous)) {kind} moon ([<where>]; [in {month}])
    set: { isPast: true }

rules:
  phase: (moon|lunar|moon's) phase[s]|phase of the moon
  when: (when (is|are)|when's|<what_is>|date of) [the]
  where: '[in|at|for] {place}'

texts:
  name: Moon
  new: New moon
  waxingCrescent: Waxing crescent
  firstQuarter: First quarter
  waxingGibbous: Waxing gibbous
  full: Full moon
  waningGibbous: Waning gibbous
  lastQuarter: Last quarter
  waningCrescent: Waning crescent
  lit: '{fraction, number, percent} lit on {date}'
  orElse: The date could also mean {date}.
  next: 'The next {kind, select, full {full} other {new}} moon'
  last: 'The last {kind, select, full {full} other {new}} moon'
  firstFrom: 'The first {kind, select, full {full} other {new}} moon from {date}'

examples:
  moon phase on july 20, 1969: { day: { iso: '1969-07-20' } }
  when is the next new moon: { kind: new }
never: [new moon, full moon farm, moon phase watch, what is a full moon]
