# Model-written.
sentences:
  - (genera|generare|crea|generatore [di]) [un|{count}] [nuovo] <uuid> [casuale|casuali] [online]
  - nuovo <uuid>|<uuid> casuale
rules:
  uuid: (uuid|guid) [[v|versione] {version}]
texts:
  name: UUID
  v4: 'UUID versione 4: casuale'
  v7: 'UUID versione 7: ordinato per tempo'
  again: Creane un altro
examples: [genera uuid, generatore di uuid v7]
never: [uuid significato]
