# Model-written.
sentences:
  - '[<what_is>|como se chama] [<the>] {topic} [<of>|<in>|para|(usada|falada|falado) (<in>)] {place}'
  - '{place} {topic}'
  - (que|qual [a|o]) {topic} (se (usa|fala)|usam|falam|é (usada|falada|falado)) (<in>) {place}
  - say: (em (que|qual)|qual [o]) continente (fica|ficam|está|é) {place}
    set: { topic: continent }
  - say: '[<what_is>] [a] bandeira {nationality}'
    set: { topic: flag }
  - say: '[<what_is>] [a] moeda {nationality}'
    set: { topic: currency }
  - '[(qual|que) país (tem|usa) o] (<code>) {digits} [[é] [de] (qual|que) país|[é] de onde]'
  - (de (qual|que) país|de onde) é o (<code>|código) {digits}
  - + {digits} ([é] [de] (qual|que) país|[é] de onde)
rules:
  code: '[código] ddi|indicativo [telefónico|internacional]|código (telefônico|de discagem|(do|de) país)'
lists:
  topic:
    capital: capital
    currency: moeda [oficial]
    languages: (idioma|língua) [oficial]|(idiomas|línguas) [oficiais]
    callingCode: <code>
    continent: continente
    isoCode: código iso
    flag: bandeira [nacional]
  nationality:
    {
      AO: angolana,
      AR: argentina,
      AU: australiana,
      BE: belga,
      BO: boliviana,
      BR: brasileira,
      CA: canadense|canadiana,
      CH: suíça,
      CL: chilena,
      CN: chinesa,
      CO: colombiana,
      CU: cubana,
      DE: alemã,
      DK: dinamarquesa,
      EG: egípcia,
      ES: espanhola,
      FR: francesa,
      GB: britânica,
      GR: grega,
      IE: irlandesa,
      IN: indiana,
      IT: italiana,
      JP: japonesa,
      KR: coreana|sul-coreana,
      MX: mexicana,
      MZ: moçambicana,
      NL: holandesa,
      'NO': norueguesa,
      PE: peruana,
      PL: polonesa|polaca,
      PT: portuguesa,
      PY: paraguaia,
      RU: russa,
      SE: sueca,
      TR: turca,
      UA: ucraniana,
      US: americana|norte-americana,
      UY: uruguaia,
      VE: venezuelana,
    }
texts:
  name: País
  ofCode: DDI +{digits}
  also: 'Também: {countries}.'
  theCountry: '{name} (país)'
  otherLanguages: outros
  labels:
    {
      capital: Capital,
      currency: Moeda,
      languages: Idiomas,
      callingCode: DDI,
      continent: Continente,
      isoCode: Código ISO,
      flag: Bandeira,
    }
  roles:
    constitutional: '{city} (constitucional)'
    government: '{city} (sede do governo)'
    executive: '{city} (executiva)'
    legislative: '{city} (legislativa)'
    judicial: '{city} (judiciária)'
    political: '{city} (política)'
    economic: '{city} (econômica)'
  continents:
    { AF: África, AN: Antártida, AS: Ásia, EU: Europa, NA: América do Norte, OC: Oceania, SA: América do Sul }
examples:
  qual é a capital da austrália: { topic: capital, place: { country: AU } }
  ddi portugal: { topic: callingCode }
  ddi 351 é de qual país: { digits: '351' }
never: [capital de giro, capital inicial, bandeira vermelha, língua de sinais, ddd 11]
