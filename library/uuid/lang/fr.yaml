# Model-written.
sentences:
  - (générer|génère|créer|générateur [d'|de]) [un|{count}] <uuid> [aléatoire[s]] [en ligne]
  - '[un|{count}] <uuid> (aléatoire[s]|en ligne)'
rules:
  uuid: (uuid|guid)[s] [(v|version) {version}]
texts:
  name: UUID
  v4: 'UUID version 4 : aléatoire'
  v7: 'UUID version 7 : trié par date'
  again: En créer un autre
examples: [générer un uuid, générer 3 uuid v7]
never: [c'est quoi un uuid]
