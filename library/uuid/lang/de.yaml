# Model-written.
sentences:
  - '[eine|{count}] [<fresh>] <uuid> (generieren|erzeugen|erstellen) [online]'
  - ((generiere|erzeuge|erstelle) [eine|{count}] [<fresh>]|[eine|{count}] <fresh>) <uuid>
rules:
  fresh: neue|zufällige
  uuid: (uuid|guid)[s] [[v|version] {version}]
texts:
  name: UUID
  v4: 'UUID Version 4: zufällig'
  v7: 'UUID Version 7: zeitlich geordnet'
  again: Neu erzeugen
examples:
  uuid generieren: { count: null }
  erzeuge drei uuids v7: { count: 3, version: '7' }
never: [was ist eine uuid, uuid auslesen]
