# Model-written.
sentences:
  - '[cuál es|cuáles son|cómo se llama] [<the>] {topic} [<of>|en|para] {place}'
  - '{place} {topic}'
  - (qué|cuál|cuáles) {topic} (tiene|usa[n]|utiliza|habla[n]|(se (usa|utiliza|habla)[n]|usan|hablan|hay) en) {place}
  - say: qué (se habla|hablan) en {place}
    set: { topic: languages }
  - say: (en|a) qué continente (está|queda|se encuentra|se ubica|pertenece) {place}
    set: { topic: continent }
  - say: '[la] bandera {nationality}'
    set: { topic: flag }
  - say: '[cuál es] [la] moneda {nationality}'
    set: { topic: currency }
  # A province's code is asked for in the same words, so `prefijo` needs its plus.
  - '[de (dónde|qué país) es] [el] (código de país|prefijo internacional) {digits}'
  - '[de (dónde|qué país) es] [el] (prefijo|lada|código|indicativo) + {digits} [de (dónde|qué país) es]'
  - (de qué país es [el] [prefijo|código] {digits}|+ {digits} de (dónde|qué país) es)
lists:
  topic:
    capital: '[ciudad] capital'
    currency: moneda [oficial]|divisa
    languages: (idioma|lengua) [oficial]|(idiomas|lenguas) [oficiales]
    callingCode: (prefijo|indicativo) [telefónico|internacional]|[clave] lada|código (telefónico|de país)
    continent: continente
    isoCode: código iso [3166]
    flag: bandera
  nationality:
    {
      AR: argentina,
      BO: boliviana,
      BR: brasileña,
      CA: canadiense,
      CH: suiza,
      CL: chilena,
      CN: china,
      CO: colombiana,
      CR: costarricense,
      CU: cubana,
      DE: alemana,
      DO: dominicana,
      EC: ecuatoriana,
      ES: española,
      FR: francesa,
      GB: británica,
      GR: griega,
      GT: guatemalteca,
      HN: hondureña,
      IT: italiana,
      JP: japonesa,
      MA: marroquí,
      MX: mexicana,
      NI: nicaragüense,
      PA: panameña,
      PE: peruana,
      PL: polaca,
      PR: puertorriqueña,
      PT: portuguesa,
      PY: paraguaya,
      RU: rusa,
      SE: sueca,
      SV: salvadoreña,
      TR: turca,
      UA: ucraniana,
      US: estadounidense,
      UY: uruguaya,
      VE: venezolana,
    }
texts:
  name: País
  ofCode: Prefijo telefónico +{digits}
  also: También {countries}.
  theCountry: '{name}, el país'
  otherLanguages: otros
  labels:
    {
      capital: Capital,
      currency: Moneda,
      languages: Idiomas,
      callingCode: Prefijo telefónico,
      continent: Continente,
      isoCode: Código ISO,
      flag: Bandera,
    }
  roles:
    constitutional: '{city} (constitucional)'
    government: '{city} (sede del Gobierno)'
    executive: '{city} (ejecutiva)'
    legislative: '{city} (legislativa)'
    judicial: '{city} (judicial)'
    political: '{city} (política)'
    economic: '{city} (económica)'
  continents:
    {
      AF: África,
      AN: Antártida,
      AS: Asia,
      EU: Europa,
      NA: América del Norte,
      OC: Oceanía,
      SA: América del Sur,
    }
examples:
  cuál es la capital de australia: { topic: capital, place: { country: AU } }
  qué idioma se habla en brasil: { topic: languages }
never: [capital humano, prefijo 91, prefijo de madrid, bandera pirata, lengua de signos]
