# Model-written.
sentences:
  - '[dernière] version de {name} sur npm'
  - paquet npm {name}
texts:
  name: npm
  version: Version {version}
  install: Installation
  licence: Licence
  or: ou
  node: Node.js
  deprecated: Obsolète
  why: 'Obsolète : {reason}'
examples: [dernière version de react sur npm, paquet npm express]
never: [comment installer npm]
