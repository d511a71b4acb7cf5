# Model-written.
# en.yaml says what `tense` and `vague` do.
sentences:
  # After `météo`, a word such as `orange` or `gap` is a town.
  - sure: true
    say: météo {place} <anytime>
  - sure: false
    say:
      - '[<what_is>|quelle sera|quelle] [la|les] <meteo> <anywhere>'
      - '{place} <meteo> <anytime>'
      - météo france ([<in>] {place}; [<when>])
      - quel temps [fait-il|fera-t-il|il fait|il fera|va-t-il faire|il va faire] <inside>
      - il (fait|fera|va faire) quel temps <inside>
      # `temps` is time too, so it needs a day, or a town after `à`.
      - '[<what_is>] [le] temps [prévu] ({day}; [[<in>] {place}])'
  - sure: false
    set: { vague: true }
    say: '[<what_is>] [le] temps (à|sur) {place}'
  - sure: false
    set: { about: temperature }
    say:
      - (quelle température|combien [de degrés]) (fait-il|il fait) <inside>
      - combien de degrés (<there>; [<when>])
      - (il fait combien [de degrés]|fait-il (chaud|froid)) <inside>
      - '[<what_is>|quelle] [la] température [actuelle] (<there>; [<when>]; [<scale>])'
      - '[<what_is>|quelle] [la] température (extérieure [<there>]|<when>)'
  - sure: false
    set: { about: temperature, vague: true }
    say: température [actuelle] {place} <anytime>
  - set: { about: temperature, tense: future }
    say: ((quelle température|combien) (fera-t-il|va-t-il faire)|(fera-t-il|va-t-il faire) (chaud|froid)) <inside>
  - set: { about: high, tense: future }
    say: température (max|maximale) (<when>; [[<in>] {place}])
  - set: { about: low, tense: future }
    say: (température (min|minimale)|<will> geler) (<when>; [[<in>] {place}])
  - set: { fall: rain }
    say: (pleut-il <inside>|il pleut (<there>; <when>)|est-ce qu'il pleut <inside>)
  - set: { fall: snow }
    say: (neige-t-il|est-ce qu'il neige) <inside>
  - set: { tense: future }
    say:
      - <will> {fall} <inside>
      - '[risque de|y aura-t-il de la] {fall} (<when>; [[<in>] {place}])'
      - (météo|prévision[s] [de]) {fall} <anywhere>
  - set: { fall: rain, tense: future }
    say: (pleuvra-t-il|(faut-il|dois-je) [prendre] un parapluie) <inside>
  - set: { tense: next }
    say: quand (<will>|est-ce qu'il va) {fall} <inside>
  - set: { about: wind }
    sure: false
    say:
      - (y a-t-il du vent <inside>|(vitesse|force) du vent ([<in>] {place}; [<when>]))
      - vent (<when>; [[<in>] {place}])
  - set: { about: sky }
    say: fait-il beau <inside>
  - set: { about: sky, tense: future }
    say: (fera-t-il|<will> faire) beau <inside>
rules:
  meteo: météo [locale|actuelle|heure par heure]|(prévision[s]|bulletin) (météo|météorologique[s])
  will: va-t-il|il va
  there: (<in>) ({place}|{point})|ici|dehors|chez moi
  when: <now>|du jour|[pour|de|d'|du] {day} [{part}]|(ce|cet) {part}|[pour|de|du] [ce|cette|le|la] {span}|[à|sur|pour] [les] {days} [prochains] jours
  scale: en [degrés] {scale}
  anytime: ([<when>]; [<scale>])
  inside: ([<there>]; [<when>]; [<scale>])
  anywhere: ([<there>|[<of>|pour] {place}]; [<when>]; [<scale>])
lists:
  part: { morning: matin, afternoon: après-midi|aprem, evening: soir, night: nuit }
  span: { tonight: cette nuit, weekend: week-end, week: semaine|prochains jours }
  fall: { rain: pluie|pleuvoir, snow: neige|neiger }
texts:
  name: Météo
  source: Données de MET Norway
  query: météo à {place}
  prompt: La météo chez vous
  hint: Indiquez un lieu, par exemple « météo Nantes ».
  field: Ville ou commune
  go: Afficher
  locate: Utiliser ma position
  change: Changer de lieu
  forget: Oublier mon lieu
  remembers: Ce navigateur retiendra votre choix.
  status:
    loading: Chargement des prévisions…
    locating: Recherche de votre position…
    not_found: Aucune prévision pour ce lieu. Vérifiez le nom, ou ajoutez le pays.
    no_position: Votre navigateur n’a pas fourni de position. Saisissez plutôt un lieu.
    unavailable: Les prévisions pour votre lieu sont indisponibles pour le moment.
  near: Près de {place}
  other_places: 'Vous cherchiez peut-être : {places}.'
  other_day: Vous pensiez peut-être au {date}.
  today: Aujourd’hui
  rest_of_today: Le reste de la journée
  part: '{date}, {part, select, morning {le matin} afternoon {l’après-midi} evening {le soir} other {la nuit}}'
  next_hours: Prochaines 24 heures
  chart: '{what} · {when}'
  scale: Unité de température
  temperature: Température
  high: Maximale
  low: Minimale
  high_and_low: Max. et min.
  wind: Vent
  up_to: Jusqu’à {speed}
  humidity: Humidité
  precipitation: Précipitations
  to_midnight: Précipitations d’ici minuit
  as_water: Précipitations, en eau
  from: À partir d’environ
  falls: Oui, de la {fall, select, snow {neige} other {pluie}} est prévue
  dry: Pas de {fall, select, snow {neige} other {pluie}} prévue
  falls_now: Oui, de la {fall, select, snow {neige} other {pluie}} est prévue en ce moment
  dry_now: Pas de {fall, select, snow {neige} other {pluie}} prévue en ce moment
  falls_from: '{fall, select, snow {Neige} other {Pluie}} à partir de {time} environ'
  units:
    degrees: '{value, number}°'
    celsius: '{value, number} °C'
    fahrenheit: '{value, number} °F'
    kmh: '{value, number} km/h'
    mph: '{value, number} mi/h'
    mm: '{value, number} mm'
    inches: '{value, number} po'
    percent: '{value, number} %'
  sky:
    clearsky: Ciel dégagé
    fair: Peu nuageux
    partlycloudy: Éclaircies
    cloudy: Nuageux
    fog: Brouillard
    rain: '{strength, select, light {Pluie faible} heavy {Forte pluie} other {Pluie}}'
    sleet: '{strength, select, light {Pluie et neige faibles} heavy {Pluie et neige fortes} other {Pluie et neige}}'
    snow: '{strength, select, light {Neige faible} heavy {Forte neige} other {Neige}}'
    rainshowers: '{strength, select, light {Faibles averses} heavy {Fortes averses} other {Averses}}'
    sleetshowers: '{strength, select, light {Faibles averses} heavy {Fortes averses} other {Averses}} de pluie et neige'
    snowshowers: '{strength, select, light {Faibles averses} heavy {Fortes averses} other {Averses}} de neige'
    thunder: '{fall} et orage'
examples:
  météo lyon: { place: Lyon }
  quel temps fera-t-il ce week-end à nice: { place: Nice, span: weekend }
  va-t-il pleuvoir demain au havre: { place: Le Havre, fall: rain }
never: [le temps des cerises, météo marine, température four, miss météo, temps de cuisson]
