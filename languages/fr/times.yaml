# Model-written.
forms:
  - '[à] {clock} [{period}]'
  - '[à] {hour} (h|heure|heures) [{minute}|{shift}] [{period}]'
  - '[à] {hour} (h|heure|heures) moins {less} [{period}]'
  - '[à] {named} [{shift}]'
named: { midi: 12, minuit: 0 }
periods:
  du matin: [0, 12]
  du mat: [0, 12]
  de l’après-midi: [12, 19]
  du soir: [16, 24]
shifts: { et quart: 15, et demie: 30, et demi: 30, moins le quart: -15, moins quart: -15 }
