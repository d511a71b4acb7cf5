# Model-written. en.yaml says what `tense` and `vague` do.
sentences:
  # Beside this word, Essen and Halle are towns.
  - sure: true
    say: wetter {place} <irgendwann>
  - sure: false
    say:
      - '[<wie>] [das|die|der] [<aktuell>] <wetter> <irgendwo>'
      - '[<wie>] [<wann>] [<in>] das wetter <dazu>'
      - '{place} <wetter> <irgendwann>'
      - '{day} <wetter> [[in] {place}]'
      - '{days} tage[s] (<wetter>|vorhersage|prognose) [[in|für] {place}]'
      - was für [ein] wetter (ist|wird|haben wir|gibt es) <dazu>
  - sure: false
    set: { about: temperature }
    say:
      - (wie <warm> ist es|wie-viel[e] grad (hat es|sind es|ist es|haben wir|sind)|ist es <warm>) <dazu>
      - '[wie (ist|hoch ist)] [die] [<aktuell>] <temperatur> (<in>; [<wann>]; [<skala>])'
      - '[wie (ist|hoch ist)] [die] [<aktuell>] <temperatur> <wann>'
      - '[<aktuell>] außentemperatur <dazu>'
  - sure: false
    set: { about: temperature, vague: true }
    say: '[<aktuell>] (<temperatur>; {place}) <irgendwann>'
  - set: { about: temperature, tense: future }
    say:
      - (wie <warm> wird es|wie-viel[e] grad (wird|werden) es) <dazu>
      - wird es (<dazu> <warm>|[<wann>] <warm> <in>)
  - set: { about: high, tense: future }
    say: höchsttemperatur (<wann>; [[in] {place}])
  - set: { about: low, tense: future }
    say: (tiefsttemperatur|gibt es frost|friert es) (<wann>; [[in] {place}])
  - set: { fall: rain }
    say: regnet es <dazu>
  - set: { fall: snow }
    say: schneit es <dazu>
  - set: { tense: future }
    say:
      - (wird|soll) es <dazu> {fall} [geben]
      - (wird|soll) es {fall} <dazu>
      - gibt es (<wann>; [<in>]; {fall})
      - '{fall} (<wann>; [[in] {place}])'
  - set: { fall: rain, tense: future }
    say:
      - brauche ich (<dazu> einen (schirm|regenschirm)|[<wann>] einen (schirm|regenschirm) <in>)
      - (regenwahrscheinlichkeit|regenvorhersage|regenprognose) <irgendwo>
  - set: { fall: rain, tense: next }
    say: wann regnet es [wieder] <dazu> [wieder]
  - set: { fall: snow, tense: next }
    say: wann schneit es [wieder] <dazu> [wieder]
  - set: { about: wind }
    sure: false
    say:
      - (wie windig ist es|ist es windig|wie stark ist der wind) <dazu>
      - ist es <dazu> windig
      - (windstärke|windgeschwindigkeit|windvorhersage) ([in] {place}; [<wann>])
      - wind (<wann>; [[in] {place}])
  - set: { about: wind, tense: future }
    say: (wie windig wird es <dazu>|wird es <dazu> windig)
  - set: { about: sky }
    say:
      - (scheint <dazu> die sonne|(ist|wird) es <dazu> (sonnig|bewölkt|neblig))
      - (scheint [<wann>] die sonne|(ist|wird) es [<wann>] (sonnig|bewölkt|neblig)) <in>

rules:
  wie: wie (ist|wird)|was macht
  wetter: wetter [vorhersage|bericht]|wettervorhersage|wetterbericht|wetterprognose|wetteraussichten
  aktuell: aktuell[e|es|er]
  temperatur: temperatur[en]
  warm: warm|kalt|heiß
  in: (in|im|auf|an|bei|für) ({place}|{point})|hier|draußen|bei mir|in meiner nähe
  wann: <now>|[für|am] {day} [{part}]|[für|am|an] [das|die|dieses|diesem|diese] {span}|[für|in] [die|den] [nächste[n]] {days} tage[n]
  skala: '[in] [grad] {scale}'
  irgendwann: ([<wann>]; [<skala>])
  dazu: ([<in>]; [<wann>]; [<skala>])
  irgendwo: ([<in>|{place}]; [<wann>]; [<skala>])

lists:
  part:
    morning: früh|vormittag|morgen
    afternoon: nachmittag|mittag
    evening: abend
    night: nacht
  span:
    tonight: heute nacht
    weekend: wochenende
    week: woche|nächste[n] tage
  fall:
    rain: regen|regnen
    snow: schnee|schneien

texts:
  name: Wetter
  source: Daten von MET Norway
  query: wetter in {place}
  prompt: Das Wetter bei Ihnen
  hint: Nennen Sie einen Ort, etwa „Wetter in Leipzig“.
  field: Ort oder Stadt
  go: Anzeigen
  locate: Meinen Standort verwenden
  change: Ort ändern
  forget: Meinen Ort vergessen
  remembers: Dieser Browser merkt sich Ihre Wahl.
  status:
    loading: Vorhersage wird geladen …
    locating: Standort wird ermittelt …
    not_found: Für diesen Ort wurde keine Vorhersage gefunden. Prüfen Sie den Namen oder ergänzen Sie das Land.
    no_position: Ihr Browser hat keinen Standort geliefert. Geben Sie stattdessen einen Ort ein.
    unavailable: Die Vorhersage für Ihren Ort ist gerade nicht verfügbar.
  near: Bei {place}
  other_places: 'Vielleicht meinten Sie: {places}.'
  other_day: Vielleicht meinten Sie {date}.
  today: Heute
  rest_of_today: Rest des Tages
  part: '{date}, {part, select, morning {vormittags} afternoon {nachmittags} evening {abends} other {über Nacht}}'
  next_hours: Nächste 24 Stunden
  chart: '{what} · {when}'
  scale: Temperatureinheit
  temperature: Temperatur
  high: Höchstwert
  low: Tiefstwert
  high_and_low: Max. und Min.
  wind: Wind
  up_to: Bis {speed}
  humidity: Luftfeuchte
  precipitation: Niederschlag
  to_midnight: Niederschlag bis 24 Uhr
  as_water: Niederschlag, als Wasser
  from: Ab etwa
  falls: Ja, {fall, select, snow {Schnee} other {Regen}} ist vorhergesagt
  dry: Kein {fall, select, snow {Schnee} other {Regen}} vorhergesagt
  falls_now: Ja, für jetzt ist {fall, select, snow {Schnee} other {Regen}} vorhergesagt
  dry_now: Für jetzt ist kein {fall, select, snow {Schnee} other {Regen}} vorhergesagt
  falls_from: '{fall, select, snow {Schnee} other {Regen}} ab etwa {time}'
  units:
    degrees: '{value, number}°'
    celsius: '{value, number} °C'
    fahrenheit: '{value, number} °F'
    kmh: '{value, number} km/h'
    mph: '{value, number} mph'
    mm: '{value, number} mm'
    inches: '{value, number} Zoll'
    percent: '{value, number} %'
  sky:
    clearsky: Klar
    fair: Heiter
    partlycloudy: Teils bewölkt
    cloudy: Bewölkt
    fog: Nebel
    rain: '{strength, select, light {Leichter } heavy {Starker } other {}}Regen'
    sleet: '{strength, select, light {Leichter } heavy {Starker } other {}}Schneeregen'
    snow: '{strength, select, light {Leichter } heavy {Starker } other {}}Schneefall'
    rainshowers: '{strength, select, light {Leichte } heavy {Starke } other {}}Regenschauer'
    sleetshowers: '{strength, select, light {Leichte } heavy {Starke } other {}}Schneeregenschauer'
    snowshowers: '{strength, select, light {Leichte } heavy {Starke } other {}}Schneeschauer'
    thunder: '{fall} mit Gewitter'

examples:
  wetter berlin: { place: Berlin }
  wie wird das wetter am wochenende in köln: { place: Köln, span: weekend }
  regnet es morgen in hamburg: { place: Hamburg, fall: rain }
never:
  [
    wetter online,
    wetter com,
    wetter de,
    wetter at,
    wetter ard,
    wetter orf,
    wetter live,
    wetter radar,
    wetter app,
    schönes wetter,
    temperatur backofen,
  ]
