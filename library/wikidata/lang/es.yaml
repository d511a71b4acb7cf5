# Model-written.
sentences:
  - set: { fact: born }
    say:
      - '<when> nació {subject}'
      - '<its> fecha de nacimiento de {subject}'
      - '[cuándo es el] cumpleaños de {subject}'
  - set: { fact: died }
    say: '<when> (murió|falleció) {subject}'
  - set: { fact: age }
    say:
      - '(cuántos años|qué edad) tiene {subject}'
      - '<its> edad de {subject}'
      - '{subject} edad'
  - set: { fact: ageAtDeath }
    say: 'a qué edad murió {subject}'
  - set: { fact: birthplace }
    say:
      - 'dónde nació {subject}'
      - 'lugar de nacimiento de {subject}'
  - set: { fact: deathplace }
    say: 'dónde murió {subject}'
  - set: { fact: spouse }
    say:
      - 'con quién (está (casado|casada)|se casó) {subject}'
      - 'quién es (la esposa|el esposo|el marido) de {subject}'
  - set: { fact: height }
    say:
      - '<its> (altura|estatura) [<from>] {subject}'
      - 'cuánto mide [el|la] {subject}'
      - '{subject} estatura'
  - set: { fact: elevation }
    say: '<its> altitud <from> {subject}'
  - set: { fact: length }
    say: '<its> longitud del [río] {subject}'
  - set: { fact: population }
    say: 'cuántos habitantes tiene {subject}'
  - set: { fact: founded }
    say: '<when> (se fundó|fue (fundado|fundada)) [el|la] {subject}'
  - set: { fact: founder }
    say:
      - 'quién fundó [el|la] {subject}'
      - '[quién (es|fue) el] fundador <from> {subject}'
  - set: { fact: headquarters }
    say: 'dónde está la sede <from> {subject}'
rules:
  when: cuándo|en qué año
  its: '[<what_is> la]'
  from: de [la]|del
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
