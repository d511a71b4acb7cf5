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

examples:
  public holidays in germany: { place: { country: DE } }
  polish public holidays: { nation: PL }
never: [spain holidays, holiday inn, cheap holidays 2027]
