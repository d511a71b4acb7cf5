sentences:
  - say:
      - '[<which>] (<official>; [<where>]; [<when>]) [list|calendar|dates|schedule]'
      - '[<which>] ({place} state holidays; [<when>])'
      - "[when (is|are)|when's|<what_is>] [the] (next|upcoming) (<official>; [<where>])"
    sure: true
  - say: '[<which>] (holidays; [<where>]; <when>) [list|calendar]'
    set: { mayBeTrips: true }
    sure: true

rules:
  official: (public|bank|national|federal|statutory|legal|official) holiday[s]
  which: (what are|when are|list [of]|dates of) [all] [the]|all [the]|the
  where: '[in|for|of] ({place}|{nation})'
  when: '[in|for] {year}'

lists:
  nation:
    AR: argentine|argentinian
    AT: austrian
    AU: australian
    BE: belgian
    BG: bulgarian
    BR: brazilian
    CA: canadian
    CH: swiss
    CL: chilean
    CN: chinese
    CO: colombian
    CZ: czech
    DE: german
    DK: danish
    EG: egyptian
    ES: spanish
    FI: finnish
    FR: french
    GB: british
    GR: greek
    HR: croatian
    HU: hungarian
    ID: indonesian
    IE: irish
    IL: israeli
    IN: indian
    IS: icelandic
    IT: italian
    JP: japanese
    KE: kenyan
    KR: '[south] korean'
    MX: mexican
    MY: malaysian
    NG: nigerian
    NL: dutch
    'NO': norwegian
    PH: philippine|filipino
    PK: pakistani
    PL: polish
    PT: portuguese
    RO: romanian
    RU: russian
    SE: swedish
    TH: thai
    TR: turkish
    UA: ukrainian
    US: american
    VN: vietnamese
    ZA: south african

texts:
  name: Holidays
  inYear: Public holidays in {year}
  next: The next public holiday in {area}
  notIn: Not in {regions}
  notEverywhere: Not in every region
  more: '{count, number} more in some regions'
  disputed: A second source does not confirm this list, so it may be incomplete or have a day too many.
  short: 'This list is incomplete: some dates have not been announced yet.'
  comma: ', '
  stop: '. '
  # The commonest holidays, for countries whose own the table does not have in a language. Each key is its English name.
  days:
    new_years_day: New Year's Day
    epiphany: Epiphany
    maundy_thursday: Maundy Thursday
    good_friday: Good Friday
    holy_saturday: Holy Saturday
    easter_sunday: Easter Sunday
    easter_monday: Easter Monday
    ascension_day: Ascension Day
    pentecost: Pentecost
    pentecost_monday: Pentecost Monday
    corpus_christi: Corpus Christi
    assumption_day: Assumption Day
    all_saints_day: All Saints' Day
    all_souls_day: All Souls' Day
    reformation_day: Reformation Day
    immaculate_conception: Immaculate Conception
    christmas_eve: Christmas Eve
    christmas_day: Christmas Day
    second_day_of_christmas: Second Day of Christmas
    boxing_day: Boxing Day
    saint_stephens_day: Saint Stephen's Day
    eid_al_fitr: Eid al-Fitr
    eid_al_adha: Eid al-Adha
    islamic_new_year: Islamic New Year
    prophets_birthday: Prophet's Birthday
    chinese_new_year: Chinese New Year
    labor_day: Labor Day
    labour_day: Labour Day
    may_day: May Day
    international_womens_day: International Women's Day
    independence_day: Independence Day
    national_day: National Day
    constitution_day: Constitution Day
    republic_day: Republic Day
    liberation_day: Liberation Day
    victory_day: Victory Day
    armistice_day: Armistice Day
    kings_birthday: King's Birthday
    childrens_day: Children's Day
    substitute_holiday: Substitute Holiday
    german_unity_day: German Unity Day
    spring_bank_holiday: Spring Bank Holiday
    martin_luther_king_jr_day: Martin Luther King Jr. Day
    washingtons_birthday: Washington's Birthday
    memorial_day: Memorial Day
    juneteenth_national_independence_day: Juneteenth National Independence Day
    columbus_day: Columbus Day
    veterans_day: Veterans Day
    thanksgiving_day: Thanksgiving Day
    coming_of_age_day: Coming of Age Day
    foundation_day: Foundation Day
    emperors_birthday: Emperor's Birthday
    vernal_equinox_day: Vernal Equinox Day
    autumnal_equinox_day: Autumnal Equinox Day
    showa_day: Showa Day
    greenery_day: Greenery Day
    marine_day: Marine Day
    mountain_day: Mountain Day
    respect_for_the_aged_day: Respect for the Aged Day
    sports_day: Sports Day
    culture_day: Culture Day
    labor_thanksgiving_day: Labor Thanksgiving Day
  marks:
    observed: observed
    estimated: estimated
  marked: '{name} ({marks})'
examples:
  public holidays in germany: { place: { country: DE } }
  polish public holidays: { nation: PL }
never: [spain holidays, holiday inn, cheap holidays 2027]
