# Model-written.
rules:
  when: a qué hora|cuándo
  where_when: ([en {place}|aquí]; [[de] {day}])
lists:
  moment:
    sunrise: amanecer|salida del sol
    sunset: atardecer|puesta (de|del) sol|ocaso
    both: salida y puesta (de|del) sol|amanecer y atardecer
    dawn: primera luz
    dusk: última luz
    solarNoon: mediodía solar
    daylight: horas de luz|duración del día
sentences:
  # `amanecer` alone is a film, as often as not.
  - '[<when> (es|será)|(hora|horario) [<of>]] [<the>] {moment} ([en] {place}; [[de] {day}])'
  - '[<the>] {moment} [de] {day}'
  - (<when> (es|será)|(hora|horario) [<of>]) [<the>] {moment} [[de] {day}]
  - say: <when> (amanece[rá]|(sale|saldrá) el sol) <where_when>
    set: { moment: sunrise }
  - say: <when> (atardece|se (pone|pondrá|oculta|mete) el sol) <where_when>
    set: { moment: sunset }
  - say: <when> (anochece[rá]|oscurece|se hace de noche) <where_when>
    set: { moment: dusk }
  - say: cuántas horas de luz (hay|tiene) (en {place}; [{day}])
    set: { moment: daylight }
texts:
  name: Sol
  moment:
    {
      dawn: Primera luz,
      sunrise: Salida del sol,
      solarNoon: Mediodía solar,
      sunset: Puesta del sol,
      dusk: Última luz,
      both: Salida y puesta del sol,
      daylight: Horas de luz,
    }
  heading: '{moment} en {place}'
  length: '{minutes, plural, =0 {{hours} h} other {{hours, plural, =0 {} other {# h }}{minutes} min}}'
  alwaysDown: El sol no sale en todo el día
  alwaysUp: El sol no se pone en todo el día
  neverDark: Hay luz toda la noche
  otherDay: La fecha también podría ser el {day}.
  others: ¿Buscabas otro lugar? También existe {places}.
examples:
  puesta de sol en cádiz: { moment: sunset }
  a qué hora amanece mañana en lima: { moment: sunrise }
never: [amanecer, amanecer parte 2, seguros ocaso]
