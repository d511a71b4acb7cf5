# Model-written.
sentences:
  - '[<what_is>] [<the>] {topic} [<of>|<in>|pour [<the>]] {place}'
  - '{place} {topic}'
  - (quelle|quelles|quel) {topic} [parle-t-on|utilise-t-on|est (parlée|utilisée)] <in> {place}
  - say: (sur|dans) quel continent (est|se (trouve|situe)) [<the>] {place}
    set: { topic: continent }
  - say: '[<what_is>] [le] drapeau {nationality}'
    set: { topic: flag }
  - say: '[<what_is>] [la] (monnaie|devise) {nationality}'
    set: { topic: currency }
  - "[quel pays a|<what_is>] [l'] indicatif [téléphonique|pays|international] {digits} [quel pays]"
  - + {digits} (indicatif|quel pays)
lists:
  topic:
    capital: capitale
    # A country's `devise` is its motto too.
    currency: monnaie [officielle|utilisée|locale]
    languages: langue[s] [officielle[s]|parlée[s]]
    callingCode: indicatif [téléphonique|téléphone|international|pays]|préfixe téléphonique
    continent: continent
    isoCode: code (iso|pays)
    flag: drapeau
  nationality:
    {
      AL: 'albanais[e]',
      AR: 'argentin[e]',
      AT: 'autrichien[ne]',
      AU: 'australien[ne]',
      BE: belge,
      BR: 'brésilien[ne]',
      CA: 'canadien[ne]',
      CH: suisse,
      CI: 'ivoirien[ne]',
      CM: 'camerounais[e]',
      CN: 'chinois[e]',
      CZ: tchèque,
      DE: 'allemand[e]',
      DK: 'danois[e]',
      DZ: 'algérien[ne]',
      EG: 'égyptien[ne]',
      ES: 'espagnol[e]',
      FR: 'français[e]',
      GB: britannique,
      GR: 'grec[que]',
      HR: croate,
      HU: 'hongrois[e]',
      IE: 'irlandais[e]',
      IN: 'indien[ne]',
      IT: 'italien[ne]',
      JP: 'japonais[e]',
      MA: 'marocain[e]',
      MX: 'mexicain[e]',
      NL: 'néerlandais[e]',
      'NO': 'norvégien[ne]',
      PL: 'polonais[e]',
      PT: 'portugais[e]',
      RO: 'roumain[e]',
      RU: russe,
      SE: 'suédois[e]',
      SN: 'sénégalais[e]',
      TH: 'thaïlandais[e]',
      TN: 'tunisien[ne]',
      TR: turc|turque,
      UA: 'ukrainien[ne]',
      US: 'américain[e]',
    }
texts:
  name: Pays
  ofCode: Indicatif +{digits}
  also: 'Aussi : {countries}.'
  theCountry: '{name} (pays)'
  otherLanguages: autres
  labels:
    {
      capital: Capitale,
      currency: Monnaie,
      languages: Langues,
      callingCode: Indicatif,
      continent: Continent,
      isoCode: Code ISO,
      flag: Drapeau,
    }
  roles:
    constitutional: '{city} (constitutionnelle)'
    government: '{city} (siège du gouvernement)'
    executive: '{city} (exécutive)'
    legislative: '{city} (législative)'
    judicial: '{city} (judiciaire)'
    political: '{city} (politique)'
    economic: '{city} (économique)'
  continents:
    {
      AF: Afrique,
      AN: Antarctique,
      AS: Asie,
      EU: Europe,
      NA: Amérique du Nord,
      OC: Océanie,
      SA: Amérique du Sud,
    }
examples:
  quelle est la capitale de l'australie: { topic: capital, place: { country: AU } }
  quelle langue parle-t-on au brésil: { topic: languages }
  indicatif 0032: { digits: '32' }
never: [capitale de la mode, monnaie de paris, devise de la france, indicatif présent, indicatif 04]
