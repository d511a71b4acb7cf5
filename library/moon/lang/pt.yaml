# Model-written.
sentences:
  - say:
      - '[<what_is>] [a|as] (fase[s] da lua|fase lunar) [atual] ([<where>]; [[de|em|para] {day}])'
      - '[em] (que|qual) (fase (da lua estamos|está a lua)|lua (é|estamos)) ([<where>]; [{day}])'
      - '{day} (é|tem) lua (cheia|nova)'
    sure: true
  - '[<what_is> a|como está a] lua [de] hoje [<where>]'
  - say: qual (era|foi) a [fase da] lua [em|de] {day}
    set: { isPast: true }
  - say:
      - (<when> [próxima]|[a] próxima) lua {kind} ([<where>]; [[em|de] {month}])
      - lua {kind} [em|de] {month} [<where>]
    sure: true
  # "Lua nova" alone is a film, as often as not.
  - say: lua cheia
    set: { kind: full }
  - say: (quando foi a [última]|[a] última) lua {kind} [<where>]
    set: { isPast: true }
rules:
  when: (quando|que dia) (é|será|vai ser|tem) [a]|<what_is> a
  where: (<in>) {place}
lists:
  kind: { full: cheia, new: nova }
texts:
  name: Lua
  new: Lua nova
  waxingCrescent: Lua crescente
  firstQuarter: Quarto crescente
  waxingGibbous: Crescente gibosa
  full: Lua cheia
  waningGibbous: Minguante gibosa
  lastQuarter: Quarto minguante
  waningCrescent: Lua minguante
  lit: '{fraction, number, percent} iluminada, {date}'
  orElse: A data também pode ser {date}.
  next: 'A próxima lua {kind, select, full {cheia} other {nova}}'
  last: 'A última lua {kind, select, full {cheia} other {nova}}'
  firstFrom: 'A primeira lua {kind, select, full {cheia} other {nova}} a partir de {date}'
examples:
  fase da lua em 20 de julho de 1969: { day: { iso: '1969-07-20' } }
  quando é a próxima lua nova: { kind: new }
never: [lua nova, lua de mel, lua em escorpião]
