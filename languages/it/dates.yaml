# Model-written. Months, weekdays and words such as "domani" and "anno prossimo" come from Intl.
# Forms are matched with no apostrophes, so an elided article is joined to what follows it: `l{date}`.
forms:
  day:
    - '{days}'
    - '[il|la] ({step} {weekday}|{weekday} [{step}])'
    - '{weekday} [della] {weeks}'
    - '[{weekday}] [il|l] {figures}'
    - '[{weekday}] [il |l |l]{date}[°|º|o] [di] {month} [[del] ({year}|{years})|{shortYear}]'
    - '[il|la] ({step} {feast}|{feast} [{step}|[del] ({year}|{years})])'
    - '(tra|fra) {ahead}'
    - '{ago} fa'
  month:
    - '[il] {months}'
    - '[il] ({step} {month}|{month} {step})'
    - '{month} [[del] ({year}|{years})]'
    - '{monthNumber}/{year}'
  year:
    - '[il|anno] {year}'
    - '[il |l]{years}'
dates:
  [
    primo|uno,
    due,
    tre,
    quattro,
    cinque,
    sei,
    sette,
    otto,
    nove,
    dieci,
    undici,
    dodici,
    tredici,
    quattordici,
    quindici,
    sedici,
    diciassette,
    diciotto,
    diciannove,
    venti,
    ventuno,
    ventidue,
    ventitré,
    ventiquattro,
    venticinque,
    ventisei,
    ventisette,
    ventotto,
    ventinove,
    trenta,
    trentuno,
  ]
steps: { scorso: -1, scorsa: -1, questo: 0, questa: 0, prossimo: 1, prossima: 1 }
near:
  day: { altro ieri: -2, altroieri: -2, adesso: 0, stasera: 0, stamattina: 0, dopo domani: 2 }
  week: { scorsa settimana: -1, prossima settimana: 1 }
  month: { scorso mese: -1, prossimo mese: 1 }
  year: { scorso anno: -1, prossimo anno: 1 }
# Ascension and Corpus Christi are left out, as Italy keeps them on the Sunday after.
feasts:
  new_year: [Capodanno, primo dell'anno]
  epiphany: [Epifania, Befana, l'Epifania]
  valentine: [San Valentino]
  patrick: [San Patrizio]
  womens_carnival: [Giovedì grasso]
  shrove_tuesday: [Martedì grasso]
  ash_wednesday: [Mercoledì delle Ceneri]
  palm_sunday: [Domenica delle Palme]
  maundy_thursday: [Giovedì santo]
  good_friday: [Venerdì santo]
  easter: [Pasqua, domenica di Pasqua]
  orthodox_easter: [Pasqua ortodossa]
  easter_monday: [Lunedì dell’Angelo, Pasquetta, lunedì di Pasqua]
  pentecost: [Pentecoste]
  assumption: [Ferragosto, Assunzione di Maria]
  halloween: [Halloween]
  all_saints: [Ognissanti, Tutti i Santi]
  black_friday: [Black Friday]
  advent: [Prima domenica di Avvento, prima domenica d'Avvento]
  christmas_eve: [Vigilia di Natale]
  christmas: [Natale]
  boxing_day: [Santo Stefano]
  new_years_eve: [San Silvestro, ultimo dell'anno, l'ultimo dell'anno]
  labour_day: [Festa dei lavoratori, festa del lavoro]
  mothers_day: [Festa della mamma]
  fathers_day: [Festa del papà]
  lunar_new_year: [Capodanno cinese]
doubtful: [Santo Stefano, San Silvestro, San Patrizio, Domenica]
