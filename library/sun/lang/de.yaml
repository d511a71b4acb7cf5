# Model-written.
rules:
  there: (in|im|auf|an|für|bei) {place}|hier|bei mir
  when: wann|um wie-viel uhr
  where_when: ([<there>]; [{day}])
lists:
  moment:
    sunrise: sonnen-aufgang
    sunset: sonnen-untergang
    both: (sonnenaufgang|sonnenauf [-]) [und|/] (sonnenuntergang|untergang)|sonnenzeiten
    dawn: morgendämmerung
    dusk: abenddämmerung
    solarNoon: sonnenhöchststand
    daylight: tageslänge
sentences:
  - '[<when> ist] [der|die] {moment} [uhrzeit] ([<there>|{place}]; [{day}]) [uhrzeit]'
  - '{place} {moment} [{day}]'
  - <when> war [der] {moment} ([<there>]; [{pastDay}])
  - say: <when> geht (die sonne; [<there>]; [{day}]) auf [<there>]
    set: { moment: sunrise }
  - say: <when> geht (die sonne; [<there>]; [{day}]) unter [<there>]
    set: { moment: sunset }
  - say: <when> (wird|ist) es <where_when> hell [<there>]
    set: { moment: dawn }
  - say: <when> (wird|ist) es <where_when> dunkel [<there>]
    set: { moment: dusk }
  - say: wie lange ist es <where_when> hell
    set: { moment: daylight }
texts:
  name: Sonne
  moment:
    dawn: Morgendämmerung
    sunrise: Sonnenaufgang
    solarNoon: Höchststand
    sunset: Sonnenuntergang
    dusk: Ende der Dämmerung
    both: Sonnenaufgang und -untergang
    daylight: Tageslänge
  heading: '{moment}: {place}'
  length: '{minutes, plural, =0 {{hours} Std.} other {{hours, plural, =0 {} other {# Std. }}{minutes} Min.}}'
  alwaysDown: Die Sonne geht an diesem Tag nicht auf
  alwaysUp: Die Sonne geht an diesem Tag nicht unter
  neverDark: Es bleibt die ganze Nacht hell
  otherDay: Gemeint sein könnte auch {day}.
  others: 'Vielleicht meinten Sie: {places}.'
examples:
  sonnenuntergang hamburg: { moment: sunset, place: Hamburg }
  wann geht morgen die sonne in wien auf: { moment: sunrise, place: Wien }
never: [sonnenuntergang bilder, sonnenuntergang am meer, sonnenaufgang malen]
