# Model-written.
sentences:
  - set: { fact: born }
    say: ['wann (wurde|ist) {subject} geboren', '{subject} (geburtstag|geburtsdatum)']
  - set: { fact: died }
    say: ['wann (starb {subject}|ist {subject} gestorben)', '{subject} todestag']
  - set: { fact: age }
    say: ['wie alt ist {subject}', '{subject} alter']
  - set: { fact: ageAtDeath }
    say: 'wie alt wurde {subject}'
  - set: { fact: birthplace }
    say: ['wo (wurde|ist) {subject} geboren', '{subject} geburtsort']
  - set: { fact: deathplace }
    say: 'wo (starb {subject}|ist {subject} gestorben)'
  - set: { fact: spouse }
    say: 'mit wem (ist|war) {subject} verheiratet'
  - set: { fact: height }
    say: ['wie hoch ist (der|die|das) {subject}', '{subject} körpergröße']
  - set: { fact: elevation }
    say: 'wie hoch liegt {subject}'
  - set: { fact: length }
    say: 'wie lang ist (der|die) {subject}'
  - set: { fact: population }
    say: 'wie viele einwohner hat {subject}'
  - set: { fact: founded }
    say: 'wann wurde [der|die|das] {subject} gegründet'
  - set: { fact: founder }
    say: 'wer (gründete {subject}|hat {subject} gegründet)'
  - set: { fact: headquarters }
    say: '{subject} hauptsitz'
words:
  name_openings: der die das ein eine mein meine dein deine er sie es ich du von im
  not_in_names: ist wie wann wer was
texts:
  name: Wikidata
  subject: '{name}: {about}'
  asOf: 'Stand: {date}'
  bornOn: 'Geboren am {date}'
  julian: '{date} (julianischer Kalender)'
  married: '{name} (Heirat {year})'
  years: '{years, plural, one {# Jahr} other {# Jahre}}'
  labels:
    born: Geboren
    died: Gestorben
    age: Alter
    ageAtDeath: Erreichtes Alter
    birthplace: Geburtsort
    deathplace: Sterbeort
    spouse: Ehe mit
    height: Größe
    elevation: Höhenlage
    length: Länge
    population: Einwohner
    area: Fläche
    founded: Gegründet
    founder: Gegründet von
    headquarters: Hauptsitz
examples:
  wann wurde ada lovelace geboren: { fact: born }
never: [wie alt ist mein hund]
