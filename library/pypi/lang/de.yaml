# Model-written.
sentences:
  - (pypi|pip) [-] paket {name}
  - '[<what_is>] [die] (neueste|aktuelle) version von {name} (auf|bei|in) pypi'
  # These are about pip itself. With no {name}, they get nothing.
  - (pip install|pypi|(pypi|pip) [-] paket) <itself>
rules:
  itself: installieren|deinstallieren|aktualisieren|updaten|entfernen|erstellen|veröffentlichen|fehler|hängt|langsam|anleitung
texts:
  name: PyPI
  version: Version {version}
  install: Installation
  licence: Lizenz
  python: Python
  released: Erschienen
  yanked: Zurückgezogen
  why: 'Zurückgezogen: {reason}'
  inactive: Laut den Autoren nicht mehr gepflegt
examples:
  pypi paket flask: { name: flask }
  aktuelle version von numpy auf pypi: { name: numpy }
never: [pip install fehler, pip paket installieren]
