# Model-written.
sentences:
  - set: { fact: born }
    say:
      - '<when> est (né|née) {subject}'
      - "<its> date de naissance [de|d'] {subject}"
      - '{subject} date de naissance'
  - set: { fact: died }
    say:
      - '<when> est (mort|morte|décédé|décédée) {subject}'
      - "<its> date de (décès|mort) [de|d'] {subject}"
  - set: { fact: age }
    say:
      - 'quel âge a {subject}'
      - "<its> âge (de|d') {subject}"
  - set: { fact: ageAtDeath }
    say: 'à quel âge est (mort|morte) {subject}'
  - set: { fact: birthplace }
    say:
      - 'où est (né|née) {subject}'
      - "lieu de naissance [de|d'] {subject}"
  - set: { fact: deathplace }
    say: 'où est (mort|morte) {subject}'
  - set: { fact: spouse }
    say:
      - 'avec qui est (marié|mariée) {subject}'
      - "qui est (la femme|le mari) (de|d') {subject}"
  - set: { fact: height }
    say:
      - 'combien mesure [<the>] {subject}'
      - '<its> hauteur [<of>] {subject}'
      - "<its> taille (de|d') {subject}"
  - set: { fact: elevation }
    say: '<its> altitude <of> {subject}'
  - set: { fact: length }
    say: '<its> longueur <of> {subject}'
  - set: { fact: population }
    say: "combien d'habitants (compte|a) {subject}"
  - set: { fact: founded }
    say:
      - '<its> date de (création|fondation) <of> {subject}'
      - '<when> a été (fondé|fondée|créé|créée) [<the>] {subject}'
  - set: { fact: founder }
    say:
      - 'qui a fondé [<the>] {subject}'
      - '[qui est le] fondateur <of> {subject}'
  - set: { fact: headquarters }
    say: '[où (est|se trouve) le] siège social <of> {subject}'
rules:
  when: quand|en quelle année
  its: '[<what_is> (la|l)]'
texts:
  name: Wikidata
  subject: '{name} : {about}'
  asOf: 'Date : {date}'
  bornOn: 'Naissance le {date}'
  julian: '{date} (calendrier julien)'
  married: '{name} (mariage en {year})'
  years: '{years, plural, one {# an} other {# ans}}'
  labels:
    born: Naissance
    died: Décès
    age: Âge
    ageAtDeath: Âge au décès
    birthplace: Lieu de naissance
    deathplace: Lieu de décès
    spouse: Conjoint
    height: Taille
    elevation: Altitude
    length: Longueur
    population: Population
    area: Superficie
    founded: Fondation
    founder: Fondation par
    headquarters: Siège
examples:
  quand est née ada lovelace: { fact: born }
never: [quel âge a mon chien]
