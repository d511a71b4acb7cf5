# Model-written.
sentences:
  - say:
      - was (bedeutet|macht|heißt|ist) chmod [-r] {mode} [{path}]
      - chmod [-r] {mode} (bedeutung|erklärung|erklärt|<rights>)
    sure: true
  - say: '[was (bedeutet|bedeuten|heißt)] ({mode}; [linux|unix] <rights>) [bedeutung]'
    sure: false
  - '{symbols} (bedeutung|(in|als) (zahl|zahlen|oktal))'
  - was (bedeutet|heißt) {symbols}
rules:
  rights: datei-rechte|zugriffsrechte|[datei] berechtigung[en]|dateiberechtigung[en]|rechte
texts:
  name: Dateirechte
  as_number: '{symbols} als Zahl für chmod'
  who: { owner: Eigentümer, group: Gruppe, others: Andere }
  right: { read: lesen, write: schreiben, execute: ausführen, none: kein Zugriff }
  special:
    label: Sonderrechte
    owner: 'Setuid: läuft mit den Rechten des Eigentümers'
    group: 'Setgid: läuft mit den Rechten der Gruppe oder vererbt sie an neue Dateien'
    others: 'Sticky: Nur Eigentümer dürfen Dateien darin löschen oder umbenennen'
examples:
  was bedeutet chmod 640: { mode: '640' }
  dateirechte 755: { mode: '755' }
never: [403 berechtigung, chmod 777 geht nicht]
