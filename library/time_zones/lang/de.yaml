# Model-written.
rules:
  ask: <what_is>|wann ist|wie (spät|viel uhr) ist
  at: ({time}; [{day}])
  to: in|nach|zu|ist in|=
  difference: zeit-verschiebung|zeit-unterschied|zeitdifferenz
sentences:
  - say:
      - '[<ask>] <at> [in] {from} <to> {to} [umrechnen]'
      - wenn es (<at>; in {from}) ist wie (spät|viel uhr) ist es [dann] in {to}
      - wie (spät|viel uhr) ist es in {to} wenn es (<at>; in {from}) ist
    sure: true
  # With one zone, the other is the reader's.
  - '[<ask>] {zoned} [umrechnen]'
  - '[<ask>] <at> in {from}'
  - '[<what_is>|wie (groß|viel) ist|wie-viel[e] [stunden]] [<the>] <difference> [zwischen|von] {from} [und|zu|nach|\-] {to}'
  - '[<what_is>|wie (groß|viel) ist|wie-viel[e] [stunden]] [<the>] <difference> [nach|zu|zur|in|mit] {to}'
  - '[{from} [und|\-]] {to} <difference>'
  - say: '{from} (in|zu|nach) {to} [umrechnen]'
    set: { loose: true }
texts:
  name: Zeitzonen
  yours: Ihre Zeit
  cityIn: '{city}, {place}'
  converted: '{time} {from} → {to}'
  later: '{days, plural, one {am nächsten Tag} other {# Tage später}}'
  earlier: '{days, plural, one {am Vortag} other {# Tage früher}}'
  compared: '{from} → {to}'
  same: Kein Unterschied
  length: '{minutes, plural, =0 {{hours} Std.} other {{hours, plural, =0 {} other {# Std. }}{minutes} Min.}}'
  ahead: voraus
  behind: zurück
  slider: Uhrzeit
  shared: 'Gemeinsame Arbeitszeit: {first}, das ist {second}.'
  noShared: Keine gemeinsame Arbeitszeit.
  asTyped: '{typed} ist hier wörtlich genommen. An diesem Tag gilt dort {kept}, das ergibt {result}.'
  asKept: '{typed} ist hier als {kept} gelesen, die an diesem Tag dort gilt. Wörtlich genommen: {result}.'
  noSuchTime: Diese Uhrzeit gibt es nicht
  skipped: Am {day} werden die Uhren dort vorgestellt und überspringen {time}.
  repeated: An diesem Tag ist es zweimal {time}. Die Antwort gilt für das erste Mal.
  otherDay: Gemeint sein könnte auch {day}.
  others: 'Vielleicht meinten Sie: {places}.'
examples:
  15 uhr utc in mez: { time: { hour: 15 }, from: { zone: UTC } }
  zeitverschiebung deutschland japan: { to: { zone: Asia/Tokyo } }
never: [berlin nach paris, mitternacht in paris, zeitverschiebung jetlag]
