# Model-written.
sentences:
  - set: { fact: born }
    say: ['cuándo nació {subject}', 'fecha de nacimiento de {subject}']
  - set: { fact: died }
    say: 'cuándo (murió|falleció) {subject}'
  - set: { fact: age }
    say: ['(cuántos años|qué edad) tiene {subject}', 'edad de {subject}']
  - set: { fact: ageAtDeath }
    say: 'a qué edad murió {subject}'
  - set: { fact: birthplace }
    say: 'dónde nació {subject}'
  - set: { fact: deathplace }
    say: 'dónde murió {subject}'
  - set: { fact: spouse }
    say: 'con quién (está (casado|casada)|se casó) {subject}'
  - set: { fact: height }
    say: '(altura|estatura) (de [la]|del) {subject}'
  - set: { fact: elevation }
    say: 'altitud (de|del) {subject}'
  - set: { fact: founded }
    say: 'cuándo se fundó [el|la] {subject}'
  - set: { fact: founder }
    say: 'quién fundó [el|la] {subject}'
words:
  name_openings: un una mi mis tu su ella
  not_in_names: es que quien cuando
texts:
  name: Wikidata
  subject: '{name}: {about}'
  asOf: 'Fecha: {date}'
  bornOn: 'Nació el {date}'
  julian: '{date} (calendario juliano)'
  married: '{name} (boda en {year})'
  years: '{years, plural, one {# año} other {# años}}'
  labels:
    born: Nacimiento
    died: Fallecimiento
    age: Edad
    ageAtDeath: Edad al morir
    birthplace: Lugar de nacimiento
    deathplace: Lugar de fallecimiento
    spouse: Cónyuge
    height: Altura
    elevation: Altitud
    length: Longitud
    population: Población
    area: Superficie
    founded: Fundación
    founder: Fundadores
    headquarters: Sede
examples:
  cuándo nació ada lovelace: { fact: born }
never: [cuántos años tiene mi perro]
