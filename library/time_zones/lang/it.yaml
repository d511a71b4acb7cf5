# Model-written.
rules:
  ask: converti|che (ore sono|ora è)|a che ora (corrispondono|sono)
  when: ({time}; [[di|del] {day}])
  source: '[<at>|<of>] {from}'
  difference: differenza [di] (fuso [orario]|orario|oraria|ore)|[quante] ore di (differenza|fuso) [ci sono]
sentences:
  # A time and two zones leave no doubt about any of them.
  - say:
      - '[<ask>] <when> <source> [che (ore sono|ora è)|sono] <at> {to}'
      - (se|quando) (<at> {from}; (sono|è) <when>) che (ore sono|ora è) <at> {to}
      - che (ore sono|ora è) <at> {to} (se|quando) (<at> {from}; (sono|è) <when>)
    sure: true
  - '[<ask>] <when> (<at>|di|ora [di]) {from}'
  - '[<what_is>] [la] <difference> [tra|fra] [<the>] {from} [e|ed|\-] [<the>] {to}'
  - '[<what_is>] [la] <difference> [con [<the>]|<at>] {to}'
  - fuso [orario] [tra] {from} [e|\-] {to}
texts:
  name: Fusi orari
  yours: La tua ora
  cityIn: '{city}, {place}'
  converted: '{time} {from} → {to}'
  later: '{days, plural, one {il giorno dopo} other {# giorni dopo}}'
  earlier: '{days, plural, one {il giorno prima} other {# giorni prima}}'
  compared: '{to} rispetto a {from}'
  same: Nessuna differenza
  length: '{minutes, plural, =0 {{hours} h} other {{hours, plural, =0 {} other {# h }}{minutes} min}}'
  ahead: avanti
  behind: indietro
  slider: Ora del giorno
  shared: 'Ore di lavoro in comune: {first}, cioè {second}.'
  noShared: Nessuna ora di lavoro in comune.
  asTyped: 'Qui {typed} è preso alla lettera. Con {kept}, in vigore quel giorno nella regione: {result}.'
  asKept: 'Qui {typed} è inteso come {kept}, in vigore quel giorno nella regione. Con {typed} alla lettera: {result}.'
  noSuchTime: Orario inesistente
  skipped: '{day}: lì gli orologi vanno avanti e saltano le {time}.'
  repeated: Quel giorno gli orologi segnano due volte le {time}. La risposta vale per la prima.
  otherDay: La data potrebbe anche essere {day}.
  others: 'Cercavi un altro luogo? Esiste anche: {places}.'
examples: [differenza di orario tra italia e giappone, '15:00 a new york che ore sono a roma']
never: [differenza tra roma e milano, mezzanotte a parigi]
