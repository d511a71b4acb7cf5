# Model-written.
# "Tempo" is time too, so it takes a place with "em", or with nothing, but never with "de".
sentences:
  # After these words, Gramado and Lagos are towns.
  - sure: true
    say: (previsão do tempo|meteorologia) [<in>|para] {place} [<when>]
  - sure: false
    say:
      - '[<ask> <the>] <weather> <anywhere>'
      - '{place} <weather> [<when>]'
      - o tempo (<here> [<when>]|<when> [<here>])
      - '[<ask> a] previsão (<here> [<when>]|<when> [<here>|{place}])'
      - que tempo (faz|vai fazer) <inside>
  - sure: false
    set: { about: temperature }
    say:
      - '[<ask> a] temperatura [atual] (<here> [<when>]|<when> [<here>]|atual)'
      - (<ask> a temperatura|quantos graus [está|faz|estão|tá] [fazendo]|(está|tá|faz) (frio|calor)) <inside>
  - sure: false
    set: { about: temperature, vague: true }
    say: temperatura [<when>] {place} [<when>]
  - set: { about: temperature, tense: future }
    say: vai (fazer (frio|calor)|esfriar|esquentar) <inside>
  - set: { about: high, tense: future }
    say: '[<ask> a] [temperatura] máxima (<when>; [<here>])'
  - set: { about: low, tense: future }
    say: '[<ask> a] [temperatura] mínima (<when>; [<here>])'
  - (está|tá) [a] {fall} <inside>
  - set: { tense: future }
    say:
      - '[será que] (vai [ter]|irá) {fall} <inside>'
      - <when> (vai [ter]|tem) {fall} [<here>]
      - '{fall} (<when>; [<here>])'
      - '[<ask> a] (chance|probabilidade) de {fall} <inside>'
  - set: { fall: rain, tense: future }
    say: (preciso|vou precisar) (de|levar) [um] guarda-chuva <inside>
  - set: { tense: next }
    sure: false
    say:
      - quando (vai [voltar a]|volta a) {fall} <inside>
      - '[tem] previsão de {fall} <anywhere>'
  - set: { about: wind }
    sure: false
    say:
      - '[<ask> a] (velocidade do|previsão (de|do)) vento (<here> [<when>]|<when> [<here>])'
      - vento (<when>; [<here>])
  - set: { about: sky, tense: future }
    say: vai (fazer|ter|dar) sol <inside>
rules:
  ask: (<what_is>|como (está|tá|estará|fica|vai (estar|ficar)))
  weather: (previsão [do|de] tempo|tempo|clima [tempo]|meteorologia|meteo|previsão meteorológica)
  here: ((<in>|para|pra) {place}|aqui|lá fora)
  when: >-
    (<now>|[para|pra|de] [o|a] {day} [(de|à|pela) {part}]|[para|pra|de|no|na|neste|nesta|nesse|nessa] [o|a|os|este|esta|esse|essa] {span}|
    [para|de|nos] [os] [próximos] {days} dias)
  inside: ([<here>]; [<when>])
  anywhere: ([<here>|{place}]; [<when>])
lists:
  part: { morning: manhã, afternoon: tarde, evening: noite, night: madrugada }
  span:
    tonight: esta noite|essa noite
    weekend: (fim|final) de semana|fim-de-semana|fds
    week: semana|próximos dias
  fall:
    rain: chuva|chover|chove|chovendo
    snow: neve|nevar|neva|nevando
texts:
  name: Tempo
  source: Dados do MET Norway
  query: tempo em {place}
  prompt: O tempo onde você está
  hint: Indique um lugar, como em “tempo em Lisboa”.
  field: Cidade
  go: Mostrar
  locate: Usar minha localização
  change: Mudar de lugar
  forget: Esquecer meu lugar
  remembers: Este navegador vai guardar a sua escolha.
  status:
    loading: Buscando a previsão…
    locating: Buscando a sua localização…
    not_found: Não há previsão para esse lugar. Verifique o nome ou acrescente o país.
    no_position: O navegador não indicou a localização. Escreva o nome de um lugar.
    unavailable: A previsão para o seu lugar não está disponível agora.
  near: Perto de {place}
  other_places: 'Talvez procure: {places}.'
  other_day: A data também pode ser {date}.
  today: Hoje
  rest_of_today: Resto do dia
  part: '{date}, {part, select, morning {de manhã} afternoon {à tarde} evening {à noite} other {de madrugada}}'
  next_hours: Próximas 24 horas
  chart: '{what} · {when}'
  scale: Unidade de temperatura
  temperature: Temperatura
  high: Máxima
  low: Mínima
  high_and_low: Máxima e mínima
  wind: Vento
  up_to: Até {speed}
  humidity: Umidade
  precipitation: Precipitação
  to_midnight: Precipitação até o fim do dia
  as_water: Precipitação, em água
  from: A partir de
  falls: Sim, há previsão de {fall, select, snow {neve} other {chuva}}
  dry: Sem previsão de {fall, select, snow {neve} other {chuva}}
  falls_now: Sim, há previsão de {fall, select, snow {neve} other {chuva}} para agora
  dry_now: Sem previsão de {fall, select, snow {neve} other {chuva}} para agora
  falls_from: '{fall, select, snow {Neve} other {Chuva}} a partir de cerca de {time}'
  units:
    degrees: '{value, number}°'
    celsius: '{value, number} °C'
    fahrenheit: '{value, number} °F'
    kmh: '{value, number} km/h'
    mph: '{value, number} mph'
    mm: '{value, number} mm'
    inches: '{value, number} pol.'
    percent: '{value, number}%'
  sky:
    clearsky: Céu limpo
    fair: Poucas nuvens
    partlycloudy: Parcialmente nublado
    cloudy: Nublado
    fog: Nevoeiro
    rain: '{strength, select, light {Chuva fraca} heavy {Chuva forte} other {Chuva}}'
    sleet: '{strength, select, light {Chuva fraca} heavy {Chuva forte} other {Chuva}} com neve'
    snow: '{strength, select, light {Neve fraca} heavy {Neve forte} other {Neve}}'
    rainshowers: 'Pancadas de {strength, select, light {chuva fraca} heavy {chuva forte} other {chuva}}'
    sleetshowers: 'Pancadas de {strength, select, light {chuva fraca} heavy {chuva forte} other {chuva}} com neve'
    snowshowers: 'Pancadas de {strength, select, light {neve fraca} heavy {neve forte} other {neve}}'
    thunder: '{fall} e trovoada'
examples:
  vai chover amanhã em curitiba: { place: Curitiba, fall: rain }
  previsão do tempo recife fim de semana: { place: Recife, span: weekend }
  tempo em natal: { place: Natal }
never:
  [
    o tempo e o vento,
    o tempo,
    tempo real,
    tempo de natal,
    clima organizacional,
    temperatura do peru,
    temperatura máxima,
    chuva de arroz,
  ]
