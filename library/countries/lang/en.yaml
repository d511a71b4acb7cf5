sentences:
  - '[<what_is>|what|which] [the] {topic} [<link>] {place}'
  - "[<what_is>] {place}['s] {topic}"
  - (what|which) {topic} [do|does] {place} (use|speak|have)[s]
  - say: (what|which) continent is {place} [located] (in|on)
    set: { topic: continent }
  - say: '[<what_is>] [the] capitol [city] of {place}'
    set: { topic: capital }
  - say: what do (they|people) speak in {place}
    set: { topic: languages }
  - say: (what|which) [(kind|type) of] money ((do (they|people|you) use|is used) in {place}|does {place} use)
    set: { topic: currency }
  - say: '[<what_is>] [the] {nationality} [national] flag [emoji]'
    set: { topic: flag }
  - say: '[<what_is>] [the] {nationality} currency [code|name]'
    set: { topic: currency }
  - '[<what_is>|<which_country>] [the] (<code> [is] {digits}|{digits} <code>)'
  - <which_country> + {digits}

rules:
  link: of|in|for|(is|are) [used|spoken] in|(used|spoken) in|(do|does) (they|people|you) (use|speak) in
  code: (country|calling|dial|dialing|dialling|phone) code
  which_country: (what|which) country (is|has|uses)

lists:
  topic:
    capital: capital [city]
    currency: '[official|national|(form|kind|type) of] currency [code|name]'
    languages: '[official|national|main] language[s]'
    callingCode: '[international|country] (calling|dial|dialing|dialling|phone|telephone|isd) code|country code'
    continent: continent
    isoCode: iso [3166] [country] code
    flag: '[national] flag [emoji]'
  nationality:
    AE: emirati
    AF: afghan
    AL: albanian
    AM: armenian
    AO: angolan
    AR: argentine|argentinian
    AT: austrian
    AU: australian
    AZ: azerbaijani
    BA: bosnian
    BD: bangladeshi
    BE: belgian
    BG: bulgarian
    BH: bahraini
    BO: bolivian
    BR: brazilian
    BS: bahamian
    BT: bhutanese
    BY: belarusian
    CA: canadian
    CH: swiss
    CL: chilean
    CN: chinese
    CO: colombian
    CR: costa rican
    CU: cuban
    CZ: czech
    DE: german
    DK: danish
    DO: dominican
    DZ: algerian
    EC: ecuadorian
    EE: estonian
    EG: egyptian
    ES: spanish
    ET: ethiopian
    FI: finnish
    FJ: fijian
    FR: french
    GB: british
    GE: georgian
    GH: ghanaian
    GR: greek
    GT: guatemalan
    HN: honduran
    HR: croatian
    HT: haitian
    HU: hungarian
    ID: indonesian
    IE: irish
    IL: israeli
    IN: indian
    IQ: iraqi
    IR: iranian
    IS: icelandic
    IT: italian
    JM: jamaican
    JO: jordanian
    JP: japanese
    KE: kenyan
    KH: cambodian
    KP: north korean
    KR: '[south] korean'
    KW: kuwaiti
    LA: laotian
    LB: lebanese
    LK: sri lankan
    LR: liberian
    LT: lithuanian
    LV: latvian
    LY: libyan
    MA: moroccan
    MD: moldovan
    MK: macedonian
    MN: mongolian
    MX: mexican
    MY: malaysian
    NG: nigerian
    NI: nicaraguan
    NL: dutch
    NO: norwegian
    NP: nepalese|nepali
    OM: omani
    PA: panamanian
    PE: peruvian
    PH: philippine|filipino
    PK: pakistani
    PL: polish
    PR: puerto rican
    PS: palestinian
    PT: portuguese
    PY: paraguayan
    QA: qatari
    RO: romanian
    RS: serbian
    RU: russian
    RW: rwandan
    SA: saudi arabian
    SD: sudanese
    SE: swedish
    SI: slovenian
    SK: slovak
    SO: somali
    SV: salvadoran
    SY: syrian
    TH: thai
    TN: tunisian
    TR: turkish
    TW: taiwanese
    TZ: tanzanian
    UA: ukrainian
    UG: ugandan
    US: american
    UY: uruguayan
    VE: venezuelan
    VN: vietnamese
    YE: yemeni
    ZA: south african
    ZM: zambian
    ZW: zimbabwean

texts:
  name: Country
  ofCode: Calling code +{digits}
  also: Also {countries}.
  theCountry: '{name}, the country'
  otherLanguages: others
  labels:
    capital: Capital
    currency: Currency
    languages: Languages
    callingCode: Calling code
    continent: Continent
    isoCode: ISO code
    flag: Flag
  roles:
    constitutional: '{city} (constitutional)'
    government: '{city} (seat of government)'
    executive: '{city} (executive)'
    legislative: '{city} (legislative)'
    judicial: '{city} (judicial)'
    political: '{city} (political)'
    economic: '{city} (economic)'
  continents:
    AF: Africa
    AN: Antarctica
    AS: Asia
    EU: Europe
    NA: North America
    OC: Oceania
    SA: South America

examples:
  what language do they speak in brazil: { topic: languages, place: Brazil }
  polish currency: { topic: currency, nationality: PL }
  which country has the calling code 351: { digits: '351' }
never: [capital one, capital of culture 2028, body language, six flags, us capitol]
