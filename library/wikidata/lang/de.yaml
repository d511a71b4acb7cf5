# Model-written.
sentences:
  - set: { fact: born }
    say:
      - '<when> (wurde|ist) {subject} geboren'
      - '{subject} (geburtstag|geburtsdatum)'
      - '(geburtstag|geburtsdatum) [von] {subject}'
      - 'wann hat {subject} geburtstag'
  - set: { fact: died }
    say:
      - '<when> (starb {subject}|ist {subject} gestorben)'
      - '{subject} todestag'
      - 'todestag [von] {subject}'
  - set: { fact: age }
    say:
      - 'wie alt ist {subject}'
      - '{subject} alter'
      - 'alter von {subject}'
  - set: { fact: ageAtDeath }
    say: 'wie alt wurde {subject}'
  - set: { fact: birthplace }
    say:
      - 'wo (wurde|ist) {subject} geboren'
      - '{subject} geburtsort'
      - 'geburtsort [von] {subject}'
  - set: { fact: deathplace }
    say: 'wo (starb {subject}|ist {subject} gestorben)'
  - set: { fact: spouse }
    say:
      - 'mit wem (ist|war) {subject} verheiratet'
      - '[wer ist (die|der)] (ehefrau|ehemann) von {subject}'
  - set: { fact: height }
    say:
      - 'wie hoch ist (der|die|das) {subject}'
      - 'wie groß (ist|war) {subject}'
      - '{subject} körpergröße'
      - 'körpergröße [von] {subject}'
      - 'höhe [<of>] {subject}'
  - set: { fact: elevation }
    say: 'wie hoch liegt {subject}'
  - set: { fact: length }
    say:
      - 'wie lang ist (der|die) {subject}'
      - 'länge (des|der) {subject}'
  - set: { fact: population }
    say: 'wie viele einwohner hat {subject}'
  - set: { fact: founded }
    say:
      - '<when> wurde [der|die|das] {subject} gegründet'
      - 'gründungsjahr [<of>] {subject}'
  - set: { fact: founder }
    say:
      - 'wer (gründete {subject}|hat {subject} gegründet)'
      - '[wer (ist|war) der] gründer <of> {subject}'
  - set: { fact: headquarters }
    say:
      - '{subject} hauptsitz'
      - 'wo hat {subject} (seinen|ihren) (sitz|hauptsitz)'
rules:
  when: wann|in welchem jahr
  of: von|des|der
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
