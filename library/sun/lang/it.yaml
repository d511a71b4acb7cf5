# Model-written.
rules:
  when: quando|a che ora
  day: '[di|del] {day}'
  where_when: ([<at> {place}]; [<day>])
lists:
  moment:
    sunrise: sorgere del sole
    sunset: tramonto [[del] sole]
    both: alba [e] tramonto
    dawn: prime luci
    dusk: fine del crepuscolo
    solarNoon: mezzogiorno solare
    daylight: durata del giorno|ore di luce
sentences:
  # First, so that these words alone are not taken for one of the others.
  - say: alba {place}
    set: { moment: sunrise, bare: true }
  - "[<when> (è|sarà|c'è)|(ora|orario|orari) [<of>]] [<the>] {moment} ([[<at>] {place}]; [<day>])"
  - '{place} {moment} [<day>]'
  # `Alba` alone is a town and a name.
  - say:
      - (<when> (è|sarà|c'è) [l]|(ora|orario) [dell]) alba ([[<at>] {place}]; [<day>])
      - alba (<at> {place} [<day>]|<day> [[<at>] {place}]|{place} <day>)
      - <when> (sorge|sorgerà) il sole <where_when>
    set: { moment: sunrise }
  - say: <when> (tramonta|tramonterà) [il sole] <where_when>
    set: { moment: sunset }
  - say: <when> fa (giorno|luce) <where_when>
    set: { moment: dawn }
  - say: <when> (fa|diventa|viene) buio <where_when>
    set: { moment: dusk }
  - say: quante ore di luce [ci sono] <where_when>
    set: { moment: daylight }
texts:
  name: Sole
  moment:
    dawn: Prime luci
    sunrise: Alba
    solarNoon: Mezzogiorno solare
    sunset: Tramonto
    dusk: Ultime luci
    both: Alba e tramonto
    daylight: Ore di luce
  heading: '{moment} · {place}'
  length: '{minutes, plural, =0 {{hours} h} other {{hours, plural, =0 {} other {# h }}{minutes} min}}'
  alwaysDown: Il sole non sorge per tutto il giorno
  alwaysUp: Il sole non tramonta per tutto il giorno
  neverDark: Resta chiaro tutta la notte
  otherDay: La data potrebbe anche essere {day}.
  others: 'Cercavi un altro luogo? Esiste anche: {places}.'
examples: [tramonto a napoli, a che ora sorge il sole domani a bari]
never: [alba, alba parietti, alba adriatica, viale del tramonto]
