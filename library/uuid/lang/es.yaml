# Model-written.
sentences:
  - (genera[r]|crea[r]|generador [de]) [{count}] <uuid> [aleatorio[s]] [online]
  - '[{count}] (<uuid> aleatorio[s]|nuevo <uuid>)'
rules:
  uuid: (uuid|guid)[s] [[v|versión] {version}]
texts:
  {
    name: UUID,
    v4: 'UUID versión 4: aleatorio',
    v7: 'UUID versión 7: ordenado por tiempo',
    again: Generar otro,
  }
examples:
  generar tres uuid v7: { count: 3, version: '7' }
never: [qué es un uuid]
