# Model-written. Months, weekdays and words such as "morgen" and "nächstes Jahr" come from Intl.
forms:
  day:
    - '{days}'
    - '[am] [{step}] {weekday}'
    - '[am] ({weekday} {weeks}|{weeks} [am] {weekday})'
    - '[am] [{weekday}] [der|den|dem] {figures}'
    - '[am] [{weekday}] [der|den|dem] {date} {month} [{year}|{years}|{shortYear}]'
    - '[an|am|zu|der|zum] ({step} {feast}|{feast} [{year}|{years}])'
    - '[heute] in {ahead}'
    - '[heute] vor {ago}'
  month:
    - '{months}'
    - '{step} {month}'
    - '{month} [{year}|{years}]'
    - '{monthNumber}(/|.){year}'
  year:
    - '[Jahr] {year}'
    - '{years}'
months: { Jänner: 1, Feber: 2, Maerz: 3, Mrz: 3 }
weekdays: { Sonnabend: 6 }
dates:
  - erste|ersten|erster
  - zweite|zweiten|zweiter
  - dritte|dritten|dritter
  - vierte|vierten|vierter
  - fünfte|fünften|fünfter
  - sechste|sechsten|sechster
  - siebte|siebten|siebter
  - achte|achten|achter
  - neunte|neunten|neunter
  - zehnte|zehnten|zehnter
  - elfte|elften|elfter
  - zwölfte|zwölften|zwölfter
  - dreizehnte|dreizehnten|dreizehnter
  - vierzehnte|vierzehnten|vierzehnter
  - fünfzehnte|fünfzehnten|fünfzehnter
  - sechzehnte|sechzehnten|sechzehnter
  - siebzehnte|siebzehnten|siebzehnter
  - achtzehnte|achtzehnten|achtzehnter
  - neunzehnte|neunzehnten|neunzehnter
  - zwanzigste|zwanzigsten|zwanzigster
  - einundzwanzigste|einundzwanzigsten|einundzwanzigster
  - zweiundzwanzigste|zweiundzwanzigsten|zweiundzwanzigster
  - dreiundzwanzigste|dreiundzwanzigsten|dreiundzwanzigster
  - vierundzwanzigste|vierundzwanzigsten|vierundzwanzigster
  - fünfundzwanzigste|fünfundzwanzigsten|fünfundzwanzigster
  - sechsundzwanzigste|sechsundzwanzigsten|sechsundzwanzigster
  - siebenundzwanzigste|siebenundzwanzigsten|siebenundzwanzigster
  - achtundzwanzigste|achtundzwanzigsten|achtundzwanzigster
  - neunundzwanzigste|neunundzwanzigsten|neunundzwanzigster
  - dreißigste|dreißigsten|dreißigster
  - einunddreißigste|einunddreißigsten|einunddreißigster
steps:
  {
    letzten: -1,
    letzter: -1,
    letztes: -1,
    vergangenen: -1,
    diesen: 0,
    dieser: 0,
    dieses: 0,
    nächsten: 1,
    nächster: 1,
    nächstes: 1,
    kommenden: 1,
  }
near:
  day: { jetzt: 0, heute Abend: 0, uebermorgen: 2 }
  week: { letzter Woche: -1, dieser Woche: 0, nächster Woche: 1 }
  month: { letzter Monat: -1, dieser Monat: 0, nächster Monat: 1 }
feasts:
  new_year: [Neujahr, Neujahrstag]
  valentine: [Valentinstag]
  epiphany: [Heilige Drei Könige, Dreikönigstag]
  womens_carnival: [Weiberfastnacht, Altweiber]
  rose_monday: [Rosenmontag]
  shrove_tuesday: [Faschingsdienstag, Fastnachtsdienstag]
  ash_wednesday: [Aschermittwoch]
  palm_sunday: [Palmsonntag]
  maundy_thursday: [Gründonnerstag]
  good_friday: [Karfreitag]
  easter: [Ostersonntag, Ostern]
  orthodox_easter: [Orthodoxes Ostern, orthodoxe Ostern]
  easter_monday: [Ostermontag]
  ascension: [Christi Himmelfahrt, Himmelfahrt, Auffahrt]
  pentecost: [Pfingstsonntag, Pfingsten]
  whit_monday: [Pfingstmontag]
  corpus_christi: [Fronleichnam]
  assumption: [Mariä Himmelfahrt, Maria Himmelfahrt]
  halloween: [Halloween]
  all_saints: [Allerheiligen]
  black_friday: [Black Friday]
  advent: [Erster Advent, ersten Advent, 1. Advent]
  christmas_eve: [Heiligabend, Heiliger Abend]
  christmas: [Erster Weihnachtstag, Weihnachten, 1. Weihnachtstag, 1. Weihnachtsfeiertag, Christtag]
  boxing_day: [Zweiter Weihnachtstag, 2. Weihnachtstag, 2. Weihnachtsfeiertag, Stephanstag, Stefanitag]
  new_years_eve: [Silvester, Sylvester]
  labour_day: [Tag der Arbeit]
  mothers_day: [Muttertag]
  fathers_day: [Vatertag]
  lunar_new_year: [Chinesisches Neujahr]
doubtful: [August, Silvester, Sylvester, Auffahrt]
