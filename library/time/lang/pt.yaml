# Model-written.
rules:
  nowish: <now>|hoje
  exact: certa|exata|exato|atual|local|oficial
  what_time: ((que|quantas) (horas são|hora é)|que horas|<what_is> <the> (hora|horário) [<exact>])
  there: (<in>) {zone}
  tz: fuso [horário]
sentences:
  - (<what_time>; [<nowish>]; [<there>])
  - (hora[s]|horário) [<exact>] [<nowish>] <there> [<nowish>]
  # "Horário do Fortaleza" is when a football club plays, so "do" needs a word that asks for the time now.
  - say:
      - '[<what_is> <the>] (hora|horário) [<exact>] [<nowish>] [de|da|dos|das] {zone} [<nowish>]'
      - '[<what_is> <the>] (hora|horário) ((<exact>|agora) do {zone} [agora]|do {zone} agora)'
    sure: false
  - say: '{zone} (hora[s]|horário) (<exact>|agora)'
    sure: false
  - (hora[s]|horário) (<exact>|agora) [agora]|data e hora [atual]|relógio online
  - que dia é [hoje] <there> [<nowish>]
  - say:
      - '[<what_is>] [o] <tz> [<of>|<in>] {zone}'
      - '[<what_is>] [o] meu <tz>'
    set: { asks: zone }
texts:
  name: Hora
  yours: A sua hora
  zone: Fuso horário
  timeNow: Hora atual
  fromYours: Em relação à sua hora
  length: '{minutes, plural, =0 {{hours} h} other {{hours, plural, =0 {} other {# h }}{minutes} min}}'
  ahead: '{length} a mais'
  behind: '{length} a menos'
  withOffset: '{name} ({offset})'
  cityIn: '{city}, {place}'
  zones: '{count} fusos horários'
  inUse: 'Em vigor agora: {place}'
  several: Há {count} horas diferentes em vigor.
  others: 'Procurava outro lugar? Há também: {places}.'
  outOfSeason: Esta é a hora em vigor na região. {typed}, em rigor, é {offset}.
examples:
  que horas são em londres: { zone: { zone: Europe/London } }
  horário de brasília: { zone: { zone: America/Sao_Paulo } }
  fuso horário do japão: { zone: { zone: Asia/Tokyo }, asks: zone }
never:
  [hora de aventura, horário de verão, horário de pico, hora extra, que horas é o jogo, horário do fortaleza]
