# Model-written.
sentences:
  - set: { fact: born }
    say: ['quando è (nato|nata) {subject}', 'data di nascita di {subject}']
  - set: { fact: died }
    say: 'quando è (morto|morta) {subject}'
  - set: { fact: age }
    say: ['quanti anni ha {subject}', 'età di {subject}']
  - set: { fact: ageAtDeath }
    say: 'a che età è (morto|morta) {subject}'
  - set: { fact: birthplace }
    say: 'dove è (nato|nata) {subject}'
  - set: { fact: deathplace }
    say: 'dove è (morto|morta) {subject}'
  - set: { fact: spouse }
    say: 'con chi è (sposato|sposata) {subject}'
  - set: { fact: height }
    say: 'quanto è (alto|alta) [il|la] {subject}'
  - set: { fact: elevation }
    say: 'altitudine (di|del) {subject}'
  - set: { fact: founded }
    say: 'quando è (stato fondato|stata fondata) [il|la] {subject}'
  - set: { fact: founder }
    say: 'chi ha fondato [il|la] {subject}'
words:
  name_openings: il un una uno mio mia tuo tua lui lei
  not_in_names: che chi quando
texts:
  name: Wikidata
  subject: '{name}: {about}'
  asOf: 'Data: {date}'
  bornOn: 'Nascita: {date}'
  julian: '{date} (calendario giuliano)'
  married: '{name} (matrimonio nel {year})'
  years: '{years, plural, one {# anno} other {# anni}}'
  labels:
    born: Nascita
    died: Morte
    age: Età
    ageAtDeath: Età alla morte
    birthplace: Luogo di nascita
    deathplace: Luogo di morte
    spouse: Coniuge
    height: Altezza
    elevation: Altitudine
    length: Lunghezza
    population: Popolazione
    area: Superficie
    founded: Fondazione
    founder: Fondatori
    headquarters: Sede
examples:
  quando è nata ada lovelace: { fact: born }
never: [quanti anni ha il mio cane]
