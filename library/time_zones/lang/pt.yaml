# Model-written.
rules:
  ask: converter|que horas (são|serão)
  at: ({time}; [{day}])
  source: '[<in>|<of>] {from}'
  to: (para|pra|<in>|(é|são) que horas (<in>)) {to}
  difference: diferença (de (horário|horas|fuso [horário])|horária)
sentences:
  - say: '[<ask>] <at> <source> <to>'
    sure: true
  - (se|quando) (são|é|for|forem) <at> <source> que horas (são|serão|é) (<in>) {to}
  - que horas (são|serão) (<in>) {to} (se|quando) (são|é|for|forem) <at> <source>
  - '[<ask>] <at> (<in>) {from}'
  - '[<what_is>] [a] <difference> [entre|<of>] {from} (e|para|pra|x) {to}'
  - '[<what_is>] [a] <difference> [para|com|<of>|<in>] {to}'
  - quantas horas de diferença [entre|<of>] {from} (e|para|pra) {to}
  - fuso [horário] [entre] {from} (e|x|para) {to}
texts:
  name: Fusos horários
  yours: A sua hora
  cityIn: '{city}, {place}'
  converted: '{time} {from} → {to}'
  later: '{days, plural, one {no dia seguinte} other {# dias depois}}'
  earlier: '{days, plural, one {no dia anterior} other {# dias antes}}'
  compared: '{from} → {to}'
  same: Sem diferença
  length: '{minutes, plural, =0 {{hours} h} other {{hours, plural, =0 {} other {# h }}{minutes} min}}'
  ahead: a mais
  behind: a menos
  slider: Hora do dia
  shared: 'Horário de trabalho em comum: {first}, ou seja, {second}.'
  noShared: Não há horário de trabalho em comum.
  asTyped: 'Aqui {typed} foi lido à letra. Em {kept}, em vigor na região nesse dia: {result}.'
  asKept: 'Aqui {typed} foi lido como {kept}, em vigor na região nesse dia. Em {typed}, à letra: {result}.'
  noSuchTime: Essa hora não existe
  skipped: Em {day}, os relógios de lá são adiantados e saltam {time}.
  repeated: Nesse dia os relógios marcam {time} duas vezes. A resposta vale para a primeira.
  otherDay: A data também pode ser {day}.
  others: 'Procurava outro lugar? Há também: {places}.'
examples:
  15h em lisboa para tóquio: { time: { hour: 15 }, to: { zone: Asia/Tokyo } }
  diferença de horário entre são paulo e lisboa: { to: { zone: Europe/Lisbon } }
never: [meia-noite em paris, lisboa para porto, 'joão 3:16', 48h em lisboa, 24h em lisboa]
