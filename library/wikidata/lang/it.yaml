# Model-written.
sentences:
  - set: { fact: born }
    say:
      - '<when> (è (nato|nata)|nacque) {subject}'
      - '<its> data di nascita di {subject}'
      - 'compleanno di {subject}'
  - set: { fact: died }
    say: '<when> (è (morto|morta)|morì) {subject}'
  - set: { fact: age }
    say:
      - 'quanti anni ha {subject}'
      - '<its> età di {subject}'
      - '{subject} età'
  - set: { fact: ageAtDeath }
    say: 'a che età è (morto|morta) {subject}'
  - set: { fact: birthplace }
    say: 'dove è (nato|nata) {subject}'
  - set: { fact: deathplace }
    say: 'dove è (morto|morta) {subject}'
  - set: { fact: spouse }
    say:
      - 'con chi è (sposato|sposata) {subject}'
      - 'chi è (la moglie|il marito) di {subject}'
  - set: { fact: height }
    say:
      - 'quanto è (alto|alta) [il|la] {subject}'
      - '<its> altezza [<of>] {subject}'
  - set: { fact: elevation }
    say: '<its> altitudine <of> {subject}'
  - set: { fact: length }
    say:
      - '<its> lunghezza <of> {subject}'
      - 'quanto è lungo il {subject}'
  - set: { fact: population }
    say: 'quanti abitanti ha {subject}'
  - set: { fact: founded }
    say:
      - '<when> è (stato fondato|stata fondata) [il|la] {subject}'
      - '<when> è nata la {subject}'
  - set: { fact: founder }
    say:
      - 'chi ha fondato [il|la] {subject}'
      - '[chi è il] fondatore <of> {subject}'
  - set: { fact: headquarters }
    say: 'dove ha sede [il|la] {subject}'
rules:
  when: quando|in che anno
  its: '[<what_is> (la|l)]'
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
