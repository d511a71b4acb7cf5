# Model-written. ../en/times.yaml shows the keys.
forms:
  - '[[a] (las|la)] {clock} [h|hs|hrs|horas] [{period}]'
  - '[[a] (las|la)] ({figures}|{hour}) {period}'
  - '[a] (las|la) ({figures}|{hour}) [h|hs|hrs|horas|en punto]'
  - '{hour} (hs|en punto)'
  - '[[a] (las|la)] {hour} {shift} [{period}]'
  - '[a] (las|la) {hour} (y {minute}|menos {less}) [{period}]'
  - '[al|el|a la|la|a] {named}'
named: { mediodía: 12, medianoche: 0 }
periods:
  a.m.: [0, 12]
  p.m.: [12, 24]
  a. m.: [0, 12]
  p. m.: [12, 24]
  de la madrugada: [0, 7]
  de la mañana: [0, 12]
  del mediodía: [12, 16]
  de la tarde: [12, 22]
  de la noche: [18, 6]
shifts: { y media: 30, y cuarto: 15, menos cuarto: -15 }
