# Model-written. The English file says what each set of words is for.

rules:
  is: é|era|foi|são|eram|foram
  when: quando|em que ano
  ask: '[<what_is>] [<the>]'

sentences:
  - '(quem|[o] que) <is> {name}'
  - '(biografia <of>|informações sobre|wiki|wikipédia) {name}'
  - '{name} (biografia|wiki|wikipédia)'
  - set: { fact: born }
    say:
      - '<when> (nasceu {name}|{name} nasceu)'
      - 'quantos anos tem {name}'
      - '<ask> (data de nascimento|idade) <of> {name}'
      - '{name} (data de nascimento|idade)'
  - set: { fact: birthplace }
    say:
      - 'onde (nasceu {name}|{name} nasceu)'
      - '<ask> local de nascimento <of> {name}'
  - set: { fact: died }
    say:
      - '(<when>|onde) ((morreu|faleceu) {name}|{name} (morreu|faleceu))'
      - '<ask> data (de|da) morte <of> {name}'
  - set: { fact: spouse }
    say:
      - 'com quem {name} (é (casado|casada)|[se] casou)'
      - '[quem é] [<the>] (esposa|marido) <of> {name}'
  - set: { fact: height }
    say:
      - 'quanto mede {name}'
      - '<ask> (altura|altitude) <of> {name}'
  - set: { fact: population }
    say:
      - 'quantos habitantes tem {name}'
      - '<ask> (população|habitantes) <of> {name}'
  - set: { fact: area }
    say:
      - '<ask> área <of> {name}'
  - set: { fact: capital }
    say:
      - '<ask> capital <of> {name}'
  - set: { fact: currency }
    say:
      - '<ask> moeda <of> {name}'
  - set: { fact: founded }
    say:
      - '<when> (foi (fundado|fundada|criado|criada) {name}|{name} foi (fundado|fundada|criado|criada))'
  - set: { fact: founder }
    say:
      - 'quem (fundou|criou) {name}'
      - '[quem <is> o] fundador <of> {name}'
  - set: { fact: headquarters }
    say:
      - '[onde fica a] sede <of> {name}'
  - set: { fact: released }
    say:
      - '<when> (foi (lançado|lançada)|saiu|estreou) {name}'
      - '<ask> data de (lançamento|estreia) <of> {name}'
  - set: { fact: author }
    say:
      - 'quem escreveu {name}'
      - '[quem <is>] [<the>] (autor|autora) <of> {name}'
  - set: { fact: director }
    say:
      - 'quem (dirigiu|realizou) {name}'
      - '[quem <is>] [<the>] (diretor|diretora|realizador) <of> {name}'

words:
  born: data-de-nascimento nascimento
  birthplace: local-de-nascimento nascimento
  died: morte data-da-morte falecimento
  spouse: cônjuge cônjuges
  height: altura altitude
  population: população população-total
  area: área área-total
  capital: capital
  currency: moeda
  founded: fundação criação
  founder: fundador fundadores fundadora
  headquarters: sede
  released: lançamento data-de-lançamento estreia
  author: autor autora autores
  director: direção realização

  articles: o a os as um uma
  no_names: eu tu você ele ela nós eles elas isto isso este esta esse essa aqui hoje amanhã
  meanings: pode-referir-se-a pode-se-referir-a pode-significar desambiguação
  sounds: ouvir escutar pronúncia pronunciado afi em português inglês ou também
  joints: de por e com
  unsafe: >-
    erótic* erotismo prática-sexual práticas-sexuais relação-sexual relações-sexuais ato-sexual posição-sexual
    brinquedo-sexual sexo-oral sexo-anal felação ejacula* genitais palavrão termo-chulo insulto-racial
  unsafe_titles: sexo nudez incesto zoofilia

texts:
  name: 'Sobre'
  dated: 'Em {date, date, long}'
  redirected: 'Redirecionado de {title}'
  meanings: 'Pode referir-se a'
  others: 'Ver também'
  row: '{group}: {label}'
