# Model-written.
sentences:
  - '[<what_is>|wie (heißt|lautet)] [<the>] {topic} [von|in|im|für|nach|der|des] {place}'
  - '[<what_is>|wie (heißt|lautet)] {place} {topic}'
  - (welche|was für eine) {topic} (hat|haben|(gilt|gibt es|hat man|spricht man) (in|im)) {place}
  - say: (welche sprache[n]|was) (spricht man (in|im) {place}|(wird|werden) (in|im) {place} gesprochen)
    set: { topic: languages }
  - say: (auf|in|zu) welchem kontinent (liegt|liegen|ist|gehört) {place}
    set: { topic: continent }
  - say: (womit|mit welcher währung) (zahlt|bezahlt) man (in|im) {place}|(in|mit) welcher währung wird (in|im) {place} (bezahlt|gezahlt)
    set: { topic: currency }
  - say: '[<the>] {nationality} (flagge|fahne)'
    set: { topic: flag }
  - say: '[<what_is>|wie heißt] [<the>] {nationality} währung'
    set: { topic: currency }
  - say: '[<what_is>|wie heißt] [<the>] {nationality} hauptstadt'
    set: { topic: capital }
  # A town's code starts with one 0, which {digits} refuses.
  - '[welches land hat|welche] [<the>] (<code>|vorwahl) [ist] {digits} [welches land]'
  - '{digits} (<code>|vorwahl) [welches land]'
  - + {digits} welches land
rules:
  code: länder-vorwahl|landes-vorwahl|internationale vorwahl
lists:
  topic:
    capital: hauptstadt
    currency: währung|waehrung|landeswährung
    languages: sprache[n]|amtssprache[n]|landessprache[n]
    callingCode: <code>|vorwahl|telefon-vorwahl
    continent: kontinent
    isoCode: iso [3166] code|ländercode|länderkürzel
    flag: flagge|fahne|nationalflagge
  nationality:
    AL: albanische
    AR: argentinische
    AT: österreichische
    AU: australische
    BE: belgische
    BG: bulgarische
    BR: brasilianische
    CA: kanadische
    CH: schweizer|schweizerische
    CN: chinesische
    CZ: tschechische
    DE: deutsche
    DK: dänische
    EG: ägyptische
    ES: spanische
    FI: finnische
    FR: französische
    GB: britische
    GR: griechische
    HR: kroatische
    HU: ungarische
    IE: irische
    IN: indische
    IS: isländische
    IT: italienische
    JP: japanische
    MA: marokkanische
    MX: mexikanische
    NL: niederländische|holländische
    'NO': norwegische
    PL: polnische
    PT: portugiesische
    RO: rumänische
    RS: serbische
    RU: russische
    SE: schwedische
    SI: slowenische
    SK: slowakische
    TH: thailändische
    TR: türkische
    UA: ukrainische
    US: amerikanische
texts:
  name: Land
  ofCode: Ländervorwahl +{digits}
  also: Auch {countries}.
  theCountry: '{name} (Staat)'
  otherLanguages: weitere
  labels:
    capital: Hauptstadt
    currency: Währung
    languages: Sprachen
    callingCode: Vorwahl
    continent: Kontinent
    isoCode: ISO-Code
    flag: Flagge
  roles:
    constitutional: '{city} (laut Verfassung)'
    government: '{city} (Regierungssitz)'
    executive: '{city} (Exekutive)'
    legislative: '{city} (Legislative)'
    judicial: '{city} (Judikative)'
    political: '{city} (politisch)'
    economic: '{city} (wirtschaftlich)'
  continents:
    AF: Afrika
    AN: Antarktika
    AS: Asien
    EU: Europa
    NA: Nordamerika
    OC: Ozeanien
    SA: Südamerika
examples:
  hauptstadt australien: { topic: capital, place: { country: AU } }
  welche sprache spricht man in brasilien: { topic: languages }
  vorwahl 0043: { digits: '43' }
never: [hauptstadt der liebe, vorwahl berlin, vorwahl 030, leichte sprache]
