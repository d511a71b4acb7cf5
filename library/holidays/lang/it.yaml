# Model-written.
sentences:
  - say:
      - '[quali sono|elenco|calendario] [<the>|<of>] (<official>; [<where>]; [<when>])'
      - '[quando è|<what_is>] [<the>] (prossimo (festivo|giorno festivo)|prossima (festività|festa nazionale)|prossimi giorni festivi|prossime festività) [<where>]'
      - festivi ([<where>]; <when>)
    sure: true
rules:
  official: giorni festivi|festività [nazionali]|feste nazionali
  where: '[<at>|<of>] {place}|{nation}'
  when: '[del|nel|per il] {year}'
lists:
  nation:
    AT: austriache|austriaci
    CH: svizzere|svizzeri
    CN: cinesi
    DE: tedesche|tedeschi
    ES: spagnole|spagnoli
    FR: francesi
    IT: italiane|italiani
    JP: giapponesi
    US: americane|americani
texts:
  name: Festività
  inYear: Giorni festivi nel {year}
  next: '{area}: il prossimo giorno festivo'
  notIn: 'Tranne: {regions}'
  notEverywhere: Non in tutte le regioni
  more: '{count, number} in più in alcune regioni'
  disputed: Una seconda fonte non conferma questo elenco, che potrebbe essere incompleto o avere un giorno di troppo.
  short: 'L’elenco è incompleto: alcune date non sono ancora state annunciate.'
  comma: ', '
  stop: '. '
examples: [giorni festivi 2027, festività in francia 2027]
never: [festività soppresse, festività non godute, vacanze 2027]
