# Model-written.
sentences:
  - pacchetto npm {name}
  - '{name} su npm'
  - '[<what_is>] [l] ultima versione di {name} (su|in) npm'
  # These are about npm itself. With no {name}, they get nothing.
  - ([pacchetto] npm [install]; <itself> [su])
rules:
  itself: installare|installazione|disinstallare|aggiornare|creare|pubblicare|errore|lento|comandi|guida|significato|cos'è
texts:
  name: npm
  version: Versione {version}
  install: Installazione
  licence: Licenza
  or: o
  node: Node.js
  deprecated: Deprecato
  why: 'Deprecato: {reason}'
examples: [pacchetto npm express, ultima versione di react su npm]
never: [installare npm, npm install errore, pubblicare su npm]
