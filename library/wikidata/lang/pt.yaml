# Model-written.
sentences:
  - set: { fact: born }
    say: ['quando nasceu {subject}', 'quando {subject} nasceu']
  - set: { fact: died }
    say: ['quando morreu {subject}', 'quando {subject} morreu']
  - set: { fact: age }
    say: ['quantos anos tem [o|a] {subject}', 'idade (de|do|da) {subject}']
  - set: { fact: ageAtDeath }
    say: 'com quantos anos morreu {subject}'
  - set: { fact: birthplace }
    say: ['onde nasceu {subject}', 'onde {subject} nasceu']
  - set: { fact: deathplace }
    say: 'onde morreu {subject}'
  - set: { fact: spouse }
    say: 'com quem {subject} é (casado|casada)'
  - set: { fact: height }
    say: 'altura (de|do|da) {subject}'
  - set: { fact: elevation }
    say: 'altitude (de|do|da) {subject}'
  - set: { fact: founded }
    say: 'quando foi (fundado|fundada) [o|a] {subject}'
  - set: { fact: founder }
    say: 'quem fundou [o|a] {subject}'
words:
  name_openings: o um uma meu minha seu sua ele ela
  not_in_names: que quem quando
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
