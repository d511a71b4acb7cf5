# Model-written.
sentences:
  - '[dernière] version de {name} sur pypi'
  - paquet (pypi|pip) {name}
texts:
  name: PyPI
  version: Version {version}
  install: Installation
  licence: Licence
  python: Python
  released: Publication
  yanked: Retirée
  why: 'Retirée : {reason}'
  inactive: Déclaré inactif par ses auteurs
examples: [dernière version de numpy sur pypi, paquet pip flask]
never: [comment installer pip]
