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
  days:
    new_years_day: Capodanno
    epiphany: Epifania
    maundy_thursday: Giovedì santo
    good_friday: Venerdì santo
    holy_saturday: Sabato santo
    easter_sunday: Pasqua
    easter_monday: Lunedì dell’Angelo
    ascension_day: Ascensione
    pentecost: Pentecoste
    pentecost_monday: Lunedì di Pentecoste
    corpus_christi: Corpus Domini
    assumption_day: Assunzione
    all_saints_day: Ognissanti
    all_souls_day: Giorno dei morti
    reformation_day: Festa della Riforma
    immaculate_conception: Immacolata Concezione
    christmas_eve: Vigilia di Natale
    christmas_day: Natale
    second_day_of_christmas: Secondo giorno di Natale
    boxing_day: Santo Stefano
    saint_stephens_day: Santo Stefano
    eid_al_fitr: Fine del Ramadan
    eid_al_adha: Festa del sacrificio
    islamic_new_year: Capodanno islamico
    prophets_birthday: Nascita del Profeta
    chinese_new_year: Capodanno cinese
    labor_day: Festa del lavoro
    labour_day: Festa del lavoro
    may_day: Festa di maggio
    international_womens_day: Giornata internazionale della donna
    independence_day: Festa dell’indipendenza
    national_day: Festa nazionale
    constitution_day: Festa della Costituzione
    republic_day: Festa della Repubblica
    liberation_day: Festa della Liberazione
    victory_day: Giorno della vittoria
    armistice_day: Giorno dell’armistizio
    kings_birthday: Compleanno del re
    childrens_day: Giornata dei bambini
    substitute_holiday: Festività sostitutiva
    german_unity_day: Giorno dell’unità tedesca
    spring_bank_holiday: Festività di primavera
    martin_luther_king_jr_day: Giorno di Martin Luther King
    washingtons_birthday: Compleanno di Washington
    memorial_day: Giorno della commemorazione
    juneteenth_national_independence_day: Juneteenth
    columbus_day: Giorno di Colombo
    veterans_day: Giorno dei veterani
    thanksgiving_day: Giorno del ringraziamento
    coming_of_age_day: Festa della maggiore età
    foundation_day: Giorno della fondazione
    emperors_birthday: Compleanno dell’imperatore
    vernal_equinox_day: Equinozio di primavera
    autumnal_equinox_day: Equinozio d’autunno
    showa_day: Giorno Shōwa
    greenery_day: Festa del verde
    marine_day: Festa del mare
    mountain_day: Festa della montagna
    respect_for_the_aged_day: Giorno del rispetto per gli anziani
    sports_day: Giorno dello sport
    culture_day: Giorno della cultura
    labor_thanksgiving_day: Giorno del ringraziamento per il lavoro
  marks:
    observed: recupero
    estimated: data stimata
  marked: '{name} ({marks})'
examples: [giorni festivi 2027, festività in francia 2027]
never: [festività soppresse, festività non godute, vacanze 2027]
