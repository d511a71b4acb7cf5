# Model-written. The English file says what each set of words is for.

rules:
  is: es|era|fue|son|eran|fueron
  when: cuándo|en qué año
  ask: '[<what_is>] [<the>]'

sentences:
  - '(quién|quiénes|qué) <is> {name}'
  - '(biografía de|información (sobre|de)|wiki|wikipedia) {name}'
  - '{name} (biografía|wiki|wikipedia)'
  - set: { fact: born }
    say:
      - '<when> nació {name}'
      - '(cuántos años|qué edad) tiene {name}'
      - '<ask> (fecha de nacimiento|edad|cumpleaños) <of> {name}'
      - '{name} (fecha de nacimiento|edad)'
  - set: { fact: birthplace }
    say:
      - '[en] dónde nació {name}'
      - '<ask> lugar de nacimiento <of> {name}'
  - set: { fact: died }
    say:
      - '(<when>|dónde) (murió|falleció) {name}'
      - '<ask> fecha de (muerte|fallecimiento) <of> {name}'
  - set: { fact: spouse }
    say:
      - 'con quién (está (casado|casada)|se casó) {name}'
      - '[quién es] [<the>] (esposa|esposo|marido) de {name}'
  - set: { fact: height }
    say:
      - 'cuánto mide {name}'
      - '<ask> (altura|estatura|altitud) <of> {name}'
  - set: { fact: population }
    say:
      - 'cuántos habitantes (tiene|hay en) {name}'
      - '<ask> (población|habitantes) <of> {name}'
  - set: { fact: area }
    say:
      - '<ask> superficie <of> {name}'
  - set: { fact: capital }
    say:
      - '<ask> capital <of> {name}'
  - set: { fact: currency }
    say:
      - '<ask> moneda <of> {name}'
  - set: { fact: founded }
    say:
      - '<when> (se (fundó|creó)|fue (fundado|fundada)) {name}'
  - set: { fact: founder }
    say:
      - 'quién (fundó|creó) {name}'
      - '[quién <is> el] fundador <of> {name}'
  - set: { fact: headquarters }
    say:
      - '[dónde está la] sede <of> {name}'
  - set: { fact: released }
    say:
      - '<when> (se (estrenó|publicó)|salió) {name}'
      - '<ask> fecha de (estreno|lanzamiento|publicación) <of> {name}'
  - set: { fact: author }
    say:
      - 'quién escribió {name}'
      - '[quién <is>] [<the>] (autor|autora) <of> {name}'
  - set: { fact: director }
    say:
      - 'quién dirigió {name}'
      - '[quién <is>] [<the>] (director|directora) <of> {name}'

words:
  born: fecha-de-nacimiento nacimiento
  birthplace: lugar-de-nacimiento nacimiento
  died: fallecimiento
  spouse: cónyuge cónyuges consorte
  height: altura estatura altitud
  population: población población-total
  area: superficie
  capital: capital
  currency: moneda
  founded: fundación creación
  founder: fundador fundadores fundadora
  headquarters: sede-central sede
  released: estreno publicación fecha-de-publicación lanzamiento
  author: autor autora autores
  director: dirección director

  articles: el la los las un una
  no_names: yo tú él ella usted nosotros ellos ellas esto eso este esta ese esa aquí hoy mañana
  meanings: puede-referirse-a puede-hacer-referencia-a puede-designar desambiguación
  sounds: escuchar pronunciado pronunciación afi en español inglés o también
  joints: de por y con
  unsafe: >-
    erótic* erotismo práctica-sexual prácticas-sexuales relación-sexual relaciones-sexuales acto-sexual
    postura-sexual juguete-sexual sexo-oral sexo-anal felación eyacula* genitales pene insulto-racista
    término-vulgar
  unsafe_titles: sexo desnudez desnudo incesto zoofilia

texts:
  name: 'Acerca de'
  dated: 'A {date, date, long}'
  redirected: 'Redirigido desde {title}'
  meanings: 'Puede referirse a'
  others: 'Véase también'
  row: '{group}: {label}'
