# Model-written.
sentences:
  - (gerar|gere|criar|gerador de|novo) [{count}] <uuid> [aleatório[s]] [online]
  - '[{count}] <uuid> aleatório[s]'
rules:
  uuid: (uuid|guid)[s] [(v|versão) {version}]
texts:
  name: UUID
  v4: 'UUID versão 4: aleatório'
  v7: 'UUID versão 7: ordenado por tempo'
  again: Gerar outro
examples:
  gerar três uuids v7: { count: 3, version: '7' }
  gerador de uuid: {}
never: [o que é uuid]
