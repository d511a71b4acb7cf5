# Model-written. Only where Portugal's words differ from Brazil's.
texts:
  ofCode: Indicativo +{digits}
  otherLanguages: outras
  labels: { languages: Línguas, callingCode: Indicativo }
  roles:
    economic: '{city} (económica)'
