# Model-written.
sentences:
  - say:
      - '[welche|alle|liste [der]|wann sind] [die] (<days>; [<where>]; [[in|im|für] {year}]) [liste|übersicht]'
      - welche <days> (gibt es|hat) (<where>; [{year}])
      - '[wann ist] [der] (nächste[r] [gesetzliche[r]] feiertag; [<where>])'
      - '[die] nächste[n] <days> [<where>]'
      - '{nation} feiertage [{year}]'
    sure: true
rules:
  days: '[gesetzliche[n]] feiertage'
  where: '[in|im|für] {place}'
lists:
  nation:
    AT: österreichische
    BE: belgische
    CH: schweizer
    CZ: tschechische
    DE: deutsche
    DK: dänische
    ES: spanische
    FR: französische
    IT: italienische
    NL: niederländische|holländische
    PL: polnische
    TR: türkische
    US: amerikanische
texts:
  name: Feiertage
  inYear: Feiertage {year}
  next: 'Nächster Feiertag: {area}'
  notIn: Nicht in {regions}
  notEverywhere: Nicht in allen Regionen
  more: '{count, number} weitere in einzelnen Regionen'
  disputed: Eine zweite Quelle bestätigt diese Liste nicht. Es kann ein Tag fehlen oder zu viel sein.
  short: 'Diese Liste ist unvollständig: Einige Termine stehen noch nicht fest.'
  comma: ', '
  stop: '. '
  days:
    new_years_day: Neujahr
    epiphany: Heilige Drei Könige
    maundy_thursday: Gründonnerstag
    good_friday: Karfreitag
    holy_saturday: Karsamstag
    easter_sunday: Ostersonntag
    easter_monday: Ostermontag
    ascension_day: Christi Himmelfahrt
    pentecost: Pfingstsonntag
    pentecost_monday: Pfingstmontag
    corpus_christi: Fronleichnam
    assumption_day: Mariä Himmelfahrt
    all_saints_day: Allerheiligen
    all_souls_day: Allerseelen
    reformation_day: Reformationstag
    immaculate_conception: Mariä Empfängnis
    christmas_eve: Heiligabend
    christmas_day: Weihnachten
    second_day_of_christmas: Zweiter Weihnachtstag
    boxing_day: Zweiter Weihnachtstag
    saint_stephens_day: Stephanstag
    eid_al_fitr: Fest des Fastenbrechens
    eid_al_adha: Opferfest
    islamic_new_year: Islamisches Neujahr
    prophets_birthday: Geburtstag des Propheten
    chinese_new_year: Chinesisches Neujahr
    labor_day: Tag der Arbeit
    labour_day: Tag der Arbeit
    may_day: Maifeiertag
    international_womens_day: Internationaler Frauentag
    independence_day: Unabhängigkeitstag
    national_day: Nationalfeiertag
    constitution_day: Tag der Verfassung
    republic_day: Tag der Republik
    liberation_day: Tag der Befreiung
    victory_day: Tag des Sieges
    armistice_day: Tag des Waffenstillstands
    kings_birthday: Geburtstag des Königs
    childrens_day: Kindertag
    substitute_holiday: Ersatzfeiertag
    german_unity_day: Tag der Deutschen Einheit
    spring_bank_holiday: Frühlingsfeiertag
    martin_luther_king_jr_day: Martin-Luther-King-Tag
    washingtons_birthday: Washingtons Geburtstag
    memorial_day: Gedenktag
    juneteenth_national_independence_day: Juneteenth
    columbus_day: Kolumbus-Tag
    veterans_day: Tag der Veteranen
    thanksgiving_day: Thanksgiving
    coming_of_age_day: Tag der Volljährigkeit
    foundation_day: Gründungstag
    emperors_birthday: Geburtstag des Kaisers
    vernal_equinox_day: Frühlingsanfang
    autumnal_equinox_day: Herbstanfang
    showa_day: Shōwa-Tag
    greenery_day: Tag des Grüns
    marine_day: Tag des Meeres
    mountain_day: Tag des Berges
    respect_for_the_aged_day: Tag der Achtung vor dem Alter
    sports_day: Tag des Sports
    culture_day: Tag der Kultur
    labor_thanksgiving_day: Tag des Dankes für die Arbeit
  marks:
    observed: Ersatztag
    estimated: geschätzt
  marked: '{name} ({marks})'
examples:
  feiertage bayern: { place: { country: DE } }
  polnische feiertage: { nation: PL }
never: [frohe feiertage, jüdische feiertage, ferien bayern]
