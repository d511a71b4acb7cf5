# Model-written.
sentences:
  - set: { fact: born }
    say:
      - '<when> (nasceu {subject}|{subject} nasceu)'
      - '<its> data de nascimento <of> {subject}'
      - '[quando é o] aniversário (de|do|da) {subject}'
  - set: { fact: died }
    say: '<when> (morreu {subject}|{subject} morreu)'
  - set: { fact: age }
    say:
      - 'quantos anos tem [o|a] {subject}'
      - '<its> idade (de|do|da) {subject}'
      - '{subject} idade'
  - set: { fact: ageAtDeath }
    say: 'com quantos anos morreu {subject}'
  - set: { fact: birthplace }
    say: 'onde (nasceu {subject}|{subject} nasceu)'
  - set: { fact: deathplace }
    say: 'onde morreu {subject}'
  - set: { fact: spouse }
    say:
      - 'com quem {subject} é (casado|casada)'
      - 'quem é (a esposa|o marido) (de|do|da) {subject}'
  - set: { fact: height }
    say:
      - '<its> altura [de|do|da] {subject}'
      - 'quanto mede [o|a] {subject}'
  - set: { fact: elevation }
    say: '<its> altitude (de|do|da) {subject}'
  - set: { fact: length }
    say: '(<its> extensão|comprimento) (do|da) {subject}'
  - set: { fact: population }
    say: 'quantos habitantes tem {subject}'
  - set: { fact: founded }
    say:
      - '<when> foi (fundado|fundada) [o|a] {subject}'
      - '<when> [o|a] {subject} foi (fundado|fundada)'
  - set: { fact: founder }
    say:
      - 'quem fundou [o|a] {subject}'
      - '[quem (é|foi) o] fundador (de|do|da) {subject}'
  - set: { fact: headquarters }
    say: 'onde fica a sede (de|do|da) {subject}'
rules:
  when: quando|em que ano
  its: '[<what_is> a]'
texts:
  name: Wikidata
  subject: '{name}: {about}'
  asOf: 'Data: {date}'
  bornOn: 'Nasceu em {date}'
  julian: '{date} (calendário juliano)'
  married: '{name} (casamento em {year})'
  years: '{years, plural, one {# ano} other {# anos}}'
  labels:
    born: Nascimento
    died: Morte
    age: Idade
    ageAtDeath: Idade ao morrer
    birthplace: Local de nascimento
    deathplace: Local da morte
    spouse: Cônjuge
    height: Altura
    elevation: Altitude
    length: Comprimento
    population: População
    area: Área
    founded: Fundação
    founder: Fundadores
    headquarters: Sede
examples:
  quando nasceu ada lovelace: { fact: born }
never: [quantos anos tem meu cachorro]
