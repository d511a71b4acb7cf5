# Model-written.
rules:
  at: ({time}; [{day}])
  difference: décalage [horaire]|différence (d'heure[s]|horaire)
  ask: "[<what_is>|quel|combien (de|d'heures de)] [<the>]"
sentences:
  - say:
      - "[convertir] <at> [<in>] {from} (<in>|vers|=|[c'est|ça fait] quelle heure <in>) {to}"
      - <at> <in> {from} [en] heure <of> {to}
      - (quand|s') il est <at> <in> {from} (quelle heure (est-il|il est)|il est quelle heure) <in> {to}
      - quelle heure (est-il|sera-t-il) <in> {to} (quand|s') il est <at> <in> {from}
    sure: true
  # With one zone, the other is the reader's. `20h à paris` is more often an outing.
  - '[convertir] {zoned}'
  - '[convertir] <at> heure [<of>] {from}'
  - <ask> <difference> [entre] [<the>] {from} [et|avec|\-|/] [<the>] {to}
  - <ask> <difference> [avec [<the>]|<in>|<of>] {to}
  - '[{from}] {to} décalage horaire'
texts:
  name: Fuseaux horaires
  yours: Votre heure
  cityIn: '{city}, {place}'
  converted: '{time} {from} → {to}'
  later: '{days, plural, one {le lendemain} other {# jours plus tard}}'
  earlier: '{days, plural, one {la veille} other {# jours plus tôt}}'
  compared: '{from} → {to}'
  same: Aucun décalage
  length: '{minutes, plural, =0 {{hours} h} other {{hours, plural, =0 {} other {# h }}{minutes} min}}'
  ahead: d’avance
  behind: de retard
  slider: Heure de la journée
  shared: 'Heures de bureau communes : {first}, soit {second}.'
  noShared: Aucune heure de bureau commune.
  asTyped: '{typed} est pris à la lettre. Avec {kept}, en vigueur ce jour-là dans la région : {result}.'
  asKept: '{typed} est lu comme {kept}, en vigueur ce jour-là dans la région. Avec {typed} à la lettre : {result}.'
  noSuchTime: Cette heure n’existe pas
  skipped: Le {day}, les horloges y avancent et sautent {time}.
  repeated: Ce jour-là, il est deux fois {time}. La réponse vaut pour la première.
  otherDay: La date peut aussi désigner le {day}.
  others: 'Vous cherchiez peut-être : {places}.'
examples:
  15h30 à paris en heure de tokyo: { time: { hour: 15, minute: 30 }, to: { zone: Asia/Tokyo } }
  décalage horaire entre la france et le japon: { to: { zone: Asia/Tokyo } }
never: [minuit à paris, 20h france 2, décalage horaire fatigue, 24h à rome]
