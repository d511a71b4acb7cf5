# Model-written.
sentences:
  - '[<what_is>] [<the>] {topic} [<of>|<at>|per [<the>]] {place}'
  - '{place} {topic}'
  - (che|quale|quali) {topic} (si (usa|parla|parlano)|c'è|usano|parlano|ha) (<at>|<the>) {place}
  - say: in (che|quale) continente (è|si trova|sta) [<the>] {place}
    set: { topic: continent }
  - say: cosa si parla <at> {place}
    set: { topic: languages }
  - say: '[<the>] bandiera {nationality}'
    set: { topic: flag }
  - say: '[<what_is>] [<the>] (moneta|valuta) {nationality}'
    set: { topic: currency }
  - '[di (che|quale) paese è [il]] prefisso [internazionale|telefonico] {digits} [di (dove|(che|quale) paese) è|paese]'
  # With neither + nor 00 these are mobile networks' prefixes. With no slot, they get nothing.
  - prefisso [telefonico] (350|351|352|353|354|355|356|357|358|359|370|371|372|373|374|375|376|377|378|379|380|381|382|383|385|386|387|389)
lists:
  topic:
    capital: capitale
    currency: (moneta|valuta) [ufficiale]
    languages: lingua [ufficiale|parlata]|lingue [ufficiali|parlate]
    callingCode: prefisso [telefonico] [internazionale]
    continent: continente
    isoCode: codice iso
    flag: bandiera
  nationality:
    {
      AL: albanese,
      AT: austriaca,
      AU: australiana,
      BE: belga,
      BG: bulgara,
      BR: brasiliana,
      CA: canadese,
      CH: elvetica,
      CL: cilena,
      CN: cinese,
      CO: colombiana,
      CU: cubana,
      CZ: ceca,
      DE: tedesca,
      DK: danese,
      EG: egiziana,
      ES: spagnola,
      FI: finlandese,
      FR: francese,
      GB: britannica,
      GR: greca,
      HR: croata,
      HU: ungherese,
      IE: irlandese,
      IL: israeliana,
      IN: indiana,
      IS: islandese,
      IT: italiana,
      JP: giapponese,
      MA: marocchina,
      MX: messicana,
      NL: olandese,
      'NO': norvegese,
      PL: polacca,
      PS: palestinese,
      PT: portoghese,
      RO: rumena,
      RS: serba,
      RU: russa,
      SE: svedese,
      SI: slovena,
      TH: thailandese,
      TN: tunisina,
      TR: turca,
      US: americana,
    }
texts:
  name: Paese
  ofCode: Prefisso +{digits}
  also: Anche {countries}.
  theCountry: '{name}, lo Stato'
  otherLanguages: altre
  labels:
    capital: Capitale
    currency: Valuta
    languages: Lingue
    callingCode: Prefisso
    continent: Continente
    isoCode: Codice ISO
    flag: Bandiera
  roles:
    constitutional: '{city} (costituzionale)'
    government: '{city} (sede del governo)'
    executive: '{city} (esecutiva)'
    legislative: '{city} (legislativa)'
    judicial: '{city} (giudiziaria)'
    political: '{city} (politica)'
    economic: '{city} (economica)'
  continents:
    AF: Africa
    AN: Antartide
    AS: Asia
    EU: Europa
    NA: America del Nord
    OC: Oceania
    SA: America del Sud
examples: [capitale dell'australia, che lingua si parla in brasile, prefisso 0044]
never: [capitale umano, roma capitale, bandiera blu, prefisso 06, prefisso 351, prefisso milano]
