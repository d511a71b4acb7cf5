# Model-written.
# `tempo` is also time, and a newspaper, so it needs a day or a preposition. `meteo` does not.
sentences:
  # After `meteo`, Prato and Potenza are towns.
  - sure: true
    say: '[il|previsioni] meteo ([<of>|<at>] {place}; [<when>])'
  - sure: false
    say:
      - "[<what_is>|com'è|come (è|sarà)] [il|le] <weather> <anywhere>"
      - '{place} <weather> [<when>]'
      - (che tempo (fa|farà|c'è|ci sarà|fa fuori)|(com'è|come (è|sarà)) il tempo) <inside>
      - (<in>; [<when>]) che tempo (fa|farà)
      - <when> che tempo (fa|farà) [<in>]
      - '[il] tempo (<in>; [<when>])'
      - tempo (<when>; [{place}])
      - '[le] previsioni (<when>; [[<at>|per] {place}])'
  - sure: false
    set: { vague: true }
    say: previsioni [<at>|per] {place}|tempo {place}
  - sure: false
    set: { about: temperature }
    say:
      - '[<what_is>] [la] <temperature> (<in>; [<when>]; [<scale>])'
      - '[<what_is>] [la] <temperature> (<when>; [{place}])|temperatura esterna'
      - (quanti gradi (ci sono|fa|fanno)|che temperatura (c'è|fa)) <inside>
      - fa (caldo|freddo) (<in>; [<when>])
  - sure: false
    set: { about: temperature, vague: true }
    say: <temperature> {place}
  - set: { about: temperature, tense: future }
    say: (quanti gradi (ci saranno|farà)|che temperatura (ci sarà|farà)|farà (caldo|freddo)) <inside>
  - set: { about: high, tense: future }
    say: '[<what_is>] [la] <temperature> (massima|massime) (<when>; [[<at>] {place}])'
  - set: { about: low, tense: future }
    say: '[<what_is>] [la] <temperature> (minima|minime) (<when>; [[<at>] {place}])'
  - set: { fall: rain }
    say: sta piovendo <inside>|piove <in>
  - set: { fall: snow }
    say: sta nevicando <inside>|nevica <in>
  - set: { fall: rain, tense: future }
    say:
      - (pioverà; [<in>]; [<when>])
      - (piove; [<in>]; <when>)
      - (serve|mi serve|devo (prendere|portare)) l'ombrello <inside>
  - set: { fall: snow, tense: future }
    say:
      - (nevicherà; [<in>]; [<when>])
      - (nevica; [<in>]; <when>)
  - set: { tense: future }
    say:
      - '{fall} (<when>; [[<at>] {place}])'
      - (probabilità di|è prevista|ci sarà) {fall} <inside>
  - set: { tense: next }
    sure: false
    say: previsioni {fall} <anywhere>
  - set: { fall: rain, tense: next }
    say: quando (piove|pioverà) <inside>
  - set: { fall: snow, tense: next }
    say: quando (nevica|nevicherà) <inside>
  - set: { about: wind }
    sure: false
    say:
      - '[velocità del] vento (<when>; [[<at>] {place}])'
      - (vento|velocità del vento) <in>
      - "[quanto] (c'è vento|vento c'è) <inside>"
      - previsioni [del] vento <anywhere>
  - set: { about: sky }
    say: (c'è [il] sole|c'è nebbia|è nuvoloso) (<in>; [<when>])
  - set: { about: sky, tense: future }
    say: (ci sarà ([il] sole|nebbia)|sarà (nuvoloso|sereno|bel tempo)|farà bel tempo) <inside>
rules:
  weather: meteo|bollettino (meteo|meteorologico)|previsioni (meteo|meteorologiche|[del] tempo|del meteo)
  temperature: temperatura|temperature
  in: <at> {place}|qui|fuori|da me|nella mia zona
  when: <now>|ora|in tempo reale|[di|per] {day} [{part}]|[di|per|nel|nei] [il|la|i|questo|questa] {span}|[per i|nei|a] [prossimi] {days} (giorni|gg)|(questo|oggi) {part}
  scale: in [gradi] {scale}
  inside: ([<in>]; [<when>]; [<scale>])
  anywhere: ([<in>|[<of>|per] {place}]; [<when>]; [<scale>])
lists:
  part:
    morning: mattina
    afternoon: pomeriggio
    evening: sera
    night: notte
  span:
    tonight: stanotte|stasera
    weekend: week-end|fine settimana
    week: settimana|settimanale|prossimi giorni
  fall:
    rain: pioggia
    snow: neve
  scale:
    celsius: celsius|centigradi
    fahrenheit: fahrenheit
texts:
  name: Meteo
  source: Dati di MET Norway
  query: meteo a {place}
  prompt: Il meteo dove sei
  hint: Indica una località, ad esempio “meteo Torino”.
  field: Località
  go: Mostra
  locate: Usa la mia posizione
  change: Cambia località
  forget: Dimentica la mia località
  remembers: Questo browser ricorderà la tua scelta.
  status:
    loading: Caricamento delle previsioni…
    locating: Ricerca della tua posizione…
    not_found: Nessuna previsione per questa località. Controlla il nome, o aggiungi il paese.
    no_position: Il browser non ha fornito la posizione. Scrivi una località.
    unavailable: Le previsioni per la tua località non sono disponibili al momento.
  near: Vicino a {place}
  other_places: 'Forse cercavi: {places}.'
  other_day: Forse intendevi {date}.
  today: Oggi
  rest_of_today: Il resto della giornata
  part: '{date}, {part, select, morning {mattina} afternoon {pomeriggio} evening {sera} other {notte}}'
  next_hours: Prossime 24 ore
  chart: '{what} · {when}'
  scale: Unità di temperatura
  temperature: Temperatura
  high: Massima
  low: Minima
  high_and_low: Massima e minima
  wind: Vento
  up_to: Fino a {speed}
  humidity: Umidità
  precipitation: Precipitazioni
  to_midnight: Precipitazioni ancora attese oggi
  as_water: Precipitazioni, in acqua
  from: Inizio previsto
  falls: Sì, è prevista {fall, select, snow {neve} other {pioggia}}
  dry: Non è prevista {fall, select, snow {neve} other {pioggia}}
  falls_now: Sì, ora è prevista {fall, select, snow {neve} other {pioggia}}
  dry_now: Ora non è prevista {fall, select, snow {neve} other {pioggia}}
  falls_from: '{fall, select, snow {Neve} other {Pioggia}} dalle {time} circa'
  units:
    degrees: '{value, number}°'
    celsius: '{value, number} °C'
    fahrenheit: '{value, number} °F'
    kmh: '{value, number} km/h'
    mph: '{value, number} mph'
    mm: '{value, number} mm'
    inches: '{value, number} in'
    percent: '{value, number}%'
  sky:
    clearsky: Sereno
    fair: Poco nuvoloso
    partlycloudy: Parzialmente nuvoloso
    cloudy: Nuvoloso
    fog: Nebbia
    rain: Pioggia{strength, select, light { debole} heavy { forte} other {}}
    sleet: '{strength, select, light {Debole pioggia} heavy {Forte pioggia} other {Pioggia}} mista a neve'
    snow: Neve{strength, select, light { debole} heavy { forte} other {}}
    rainshowers: '{strength, select, light {Deboli rovesci} heavy {Forti rovesci} other {Rovesci}}'
    sleetshowers: '{strength, select, light {Deboli rovesci} heavy {Forti rovesci} other {Rovesci}} di pioggia e neve'
    snowshowers: '{strength, select, light {Deboli rovesci} heavy {Forti rovesci} other {Rovesci}} di neve'
    thunder: '{fall} con temporale'
examples:
  meteo roma: { place: Roma }
  che tempo fa domani a milano: { place: Milano }
  domani piove a genova: { fall: rain }
never:
  [
    che tempo che fa,
    tempo di cottura,
    tempo reale,
    il tempo,
    temperatura forno,
    previsioni lotto,
    meteo aeronautica,
  ]
