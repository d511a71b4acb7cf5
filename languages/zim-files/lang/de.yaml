# Model-written. The English file says what each set of words is for.

rules:
  is: ist|sind|war|waren

sentences:
  - (wer|was) <is> [eigentlich] {name}
  - (infos|informationen) (über|zu) {name}
  - say: ['wann (<is>|wurde) {name} geboren', 'wie alt ist {name}', '{name} (geburtstag|geburtsdatum)']
    set: { fact: born }
  - say: ['wo (<is>|wurde) {name} geboren', '{name} geburtsort']
    set: { fact: birthplace }
  - say: ['wann starb {name}', 'wann ist {name} gestorben']
    set: { fact: died }
  - say: ['wie (hoch|groß) ist {name}']
    set: { fact: height }
  - say: ['wie viele einwohner hat {name}', '{name} (einwohner|einwohnerzahl)']
    set: { fact: population }
  - say: ['[<what_is> die] hauptstadt von {name}']
    set: { fact: capital }
  - say: ['wann wurde {name} gegründet']
    set: { fact: founded }
  - say: ['mit wem (ist|war) {name} verheiratet', '{name} (ehefrau|ehemann|ehepartner)']
    set: { fact: spouse }
  - say: ['[<what_is> die|wie groß ist die] fläche von {name}', '{name} fläche']
    set: { fact: area }
  - say: ['welche währung hat {name}', 'währung (von|in) {name}']
    set: { fact: currency }
  - say: ['wer (gründete {name}|hat {name} gegründet)', 'gründer von {name}']
    set: { fact: founder }
  - say: ['wo hat {name} (seinen|ihren) (sitz|hauptsitz)', '{name} hauptsitz']
    set: { fact: headquarters }
  - say: ['wann (erschien {name}|ist {name} erschienen)', '{name} (erscheinungsjahr|erscheinungsdatum)']
    set: { fact: released }
  - say: ['wer (schrieb {name}|hat {name} geschrieben)', '(autor|autorin) von {name}']
    set: { fact: author }
  - say: ['wer führte [die] regie (bei|in) {name}', '(regisseur|regisseurin) von {name}']
    set: { fact: director }

words:
  born: geburtstag geburtsdatum geboren
  birthplace: geburtsort
  died: sterbedatum todestag gestorben
  height: höhe größe körpergröße
  population: einwohner einwohnerzahl
  capital: hauptstadt
  founded: gründung gegründet
  spouse: ehepartner ehepartnerin ehe
  area: fläche
  currency: währung
  founder: gründer gründerin
  headquarters: sitz hauptsitz
  released: veröffentlichung erscheinungsjahr erstveröffentlichung
  author: autor autoren autorin
  director: regie
  joints: von und mit
  articles: der die das ein eine
  no_names: ich du er sie es wir ihr das dies da hier los neu heute morgen
  meanings: steht-für bezeichnet folgender-personen begriffsklärung
  sounds: anhören aussprache ausgesprochen oder auch
  unsafe: >-
    erotik* erotisch* geschlechtsverkehr* sexualprakti* sexspielzeug* oralverkehr analverkehr selbstbefriedigung
    geschlechtsorgan* klitoris schimpfwort vulgärsprach*
  unsafe_titles: nacktheit inzest

texts:
  name: Info
  dated: 'Stand {date, date, long}'
  redirected: 'Weitergeleitet von {title}'
  meanings: Mögliche Bedeutungen
  others: Siehe auch
  row: '{group}: {label}'
