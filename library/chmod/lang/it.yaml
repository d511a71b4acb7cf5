# Model-written.
sentences:
  - say: ((cosa|che) (significa|fa|vuol dire)|significato [di]|cos'è) chmod [-r] {mode}|chmod {mode} (significato|cosa (significa|fa))
    sure: true
  - say: '[cosa significano [i]] (permessi [linux|unix|file]; {mode}) [linux|significato]'
    sure: false
  - '{symbols} (significato|in (ottale|numeri))'
texts:
  name: Permessi
  as_number: '{symbols} come numero per chmod'
  who: { owner: Proprietario, group: Gruppo, others: Altri }
  right: { read: lettura, write: scrittura, execute: esecuzione, none: nessun accesso }
  special:
    label: Speciali
    owner: 'Setuid: viene eseguito come il proprietario'
    group: 'Setgid: viene eseguito come il gruppo, o passa il gruppo ai nuovi file'
    others: 'Sticky: solo i proprietari possono eliminare o rinominare i file al suo interno'
examples: [cosa significa chmod 640, permessi 755]
never: [permessi 104, permessi di soggiorno]
