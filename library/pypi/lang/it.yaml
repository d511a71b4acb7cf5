# Model-written.
sentences:
  - pacchetto (pypi|pip) {name}
  - '{name} su pypi'
  - '[<what_is>] [l] ultima versione di {name} (su|in) pypi'
  # These are about PyPI itself. With no {name}, they get nothing.
  - ([pacchetto] pypi|pip install; <itself> [su])
rules:
  itself: installare|installazione|disinstallare|aggiornare|creare|pubblicare|errore|lento|comandi|guida|significato|cos'è
texts:
  name: PyPI
  version: Versione {version}
  install: Installazione
  licence: Licenza
  python: Python
  released: Pubblicazione
  yanked: Ritirata
  why: 'Ritirata: {reason}'
  inactive: Segnato come inattivo dagli autori
examples: [pacchetto pypi requests, ultima versione di numpy su pypi]
never: [pip install errore, pubblicare su pypi]
