# Model-written.
sentences:
  - say:
      - "[<what_is>] [la] phase[s] (de [la] lune|lunaire[s]|lune) [actuelle] ([<where>]; [[du|de|d'] {day}])"
      - "[quelle] [la] lune [d'|de] (aujourd'hui|ce soir|du jour) [<where>]"
      - lune (croissante ou décroissante) [{day}]
      - "[c'est|est-ce] [la] pleine lune (ce soir|aujourd'hui)"
    sure: true
  - say:
      - (<when> [prochaine]|[la] prochaine) {kind} ([<where>]; [[en|de|d'] {month}])
      - "{kind} ([en|de|d'] {month}|date[s]|c'est quand) [<where>]"
    sure: true
  - '{kind} [<in> {place}]'
  - say: '[quand était|date de] [la] dernière {kind} [<where>]'
    set: { isPast: true }
rules:
  when: (quand (est|sera|a lieu|aura lieu|tombe)|c'est quand|[<what_is> la] date [de]) [la]
  where: <in> {place}
lists:
  kind: { full: pleine lune, new: nouvelle lune }
texts:
  name: Lune
  new: Nouvelle lune
  waxingCrescent: Premier croissant
  firstQuarter: Premier quartier
  waxingGibbous: Gibbeuse croissante
  full: Pleine lune
  waningGibbous: Gibbeuse décroissante
  lastQuarter: Dernier quartier
  waningCrescent: Dernier croissant
  lit: Éclairée à {fraction, number, percent} le {date}
  orElse: La date peut aussi désigner le {date}.
  next: La prochaine {kind, select, full {pleine} other {nouvelle}} lune
  last: La dernière {kind, select, full {pleine} other {nouvelle}} lune
  firstFrom: La première {kind, select, full {pleine} other {nouvelle}} lune à partir du {date}
examples:
  phase de la lune le 20 juillet 1969: { day: { iso: '1969-07-20' } }
  prochaine nouvelle lune: { kind: new }
never: [lune de miel, pleine lune sommeil, au clair de la lune]
