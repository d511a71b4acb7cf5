# Model-written.
rules:
  nowish: <now>|aujourd'hui
  current: actuelle|exacte|locale|précise
  there: '[<in>|<of>] {zone}'
sentences:
  - (quelle|quel) heure [est-il|il est] ([<nowish>]; [<there>])
  - il est (quelle|quel) heure ([<nowish>]; [<there>])
  - "[<what_is>] [l'|date et] heure [<current>] [<current>] [<nowish>] <there> [<nowish>|<current>]"
  - "[<what_is>] [l'] (heure (<current>|<now>)|heure|date et heure)"
  - '{zone} heure [<current>]'
  - quel jour (est-il|sommes-nous|est-on) <in> {zone}
  - say:
      - '[<what_is>|quel] [le] fuseau [horaire] <there>'
      - '{zone} fuseau horaire'
      - (dans|sur) quel fuseau [horaire] (est|se (trouve|situe)) [<the>] {zone}
      - '[<what_is>] mon fuseau horaire|[dans] quel fuseau horaire (suis-je|sommes-nous)'
    set: { asks: zone }
texts:
  name: Heure
  yours: Votre heure
  zone: Fuseau horaire
  timeNow: Heure actuelle
  fromYours: Écart avec vous
  length: '{minutes, plural, =0 {{hours} h} other {{hours, plural, =0 {} other {# h }}{minutes} min}}'
  ahead: '{length} d’avance'
  behind: '{length} de retard'
  withOffset: '{name} ({offset})'
  cityIn: '{city}, {place}'
  zones: '{count} fuseaux horaires'
  inUse: 'En vigueur actuellement : {place}'
  several: '{count} heures différentes y sont en vigueur.'
  others: 'Vous cherchiez peut-être : {places}.'
  outOfSeason: C’est l’heure en vigueur dans la région. {typed} proprement dit vaut {offset}.
examples:
  quelle heure est-il à montréal: { zone: { zone: America/Toronto } }
  fuseau horaire de lisbonne: { zone: { zone: Europe/Lisbon }, asks: zone }
never: [heure d'été, heure de pointe, heure miroir, heure de prière paris, l'heure des pros]
