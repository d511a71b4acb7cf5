# Model-written.
sentences:
  - set: { fact: born }
    say: ['quand est (né|née) {subject}', "date de naissance [de|d'] {subject}"]
  - set: { fact: died }
    say: ['quand est (mort|morte) {subject}', "date de (décès|mort) [de|d'] {subject}"]
  - set: { fact: age }
    say: ['quel âge a {subject}', "âge (de|d') {subject}"]
  - set: { fact: ageAtDeath }
    say: 'à quel âge est (mort|morte) {subject}'
  - set: { fact: birthplace }
    say: ['où est (né|née) {subject}', "lieu de naissance [de|d'] {subject}"]
  - set: { fact: deathplace }
    say: 'où est (mort|morte) {subject}'
  - set: { fact: spouse }
    say: 'avec qui est (marié|mariée) {subject}'
  - set: { fact: height }
    say: ['combien mesure {subject}', 'hauteur (de la|du) {subject}']
  - set: { fact: elevation }
    say: "altitude (de|du|d') {subject}"
  - set: { fact: founded }
    say: "date de (création|fondation) (de|du|d') {subject}"
  - set: { fact: founder }
    say: 'qui a fondé {subject}'
words:
  name_openings: un une mon ma mes ton ta il elle
  not_in_names: est quel quelle qui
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
