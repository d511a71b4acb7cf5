# Model-written.
sentences:
  - npm [-] paket {name}
  - '[<what_is>] [die] (neueste|aktuelle) version von {name} (auf|bei|in) npm'
  # These are about npm itself. With no {name}, they get nothing.
  - npm [install|[-] paket] <itself>
rules:
  itself: >-
    installieren|deinstallieren|aktualisieren|updaten|entfernen|erstellen|veröffentlichen|fehler|hängt|langsam|befehle|
    anleitung|bedeutung|aktie
texts:
  name: npm
  version: Version {version}
  install: Installation
  licence: Lizenz
  or: oder
  node: Node.js
  deprecated: Veraltet
  why: 'Veraltet: {reason}'
examples:
  npm paket express: { name: express }
  neueste version von react auf npm: { name: react }
never: [npm installieren, npm install fehler, npm paket erstellen]
