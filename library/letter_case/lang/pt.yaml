# Model-written.
sentences:
  - '[converter|transformar|colocar|passar] {text} (em|para) {style}'
lists:
  style:
    upper: '[letras] maiúsculas|caixa alta'
    lower: '[letras] minúsculas|caixa baixa'
    camel: camel-case
    pascal: pascal-case
    snake: snake-case
    kebab: kebab-case
words:
  talk: maiúscula maiúsculas minúscula minúsculas letra letras alfabeto caixa escrever escrita nome nomes tudo palavra palavras atividade atividades textos frases
texts:
  name: Maiúsculas e minúsculas
  in:
    upper: “{text}” em maiúsculas
    lower: “{text}” em minúsculas
    title: “{text}” com iniciais maiúsculas
    sentence: “{text}” com maiúscula no início da frase
    camel: “{text}” em camel case
    pascal: “{text}” em pascal case
    snake: “{text}” em snake case
    kebab: “{text}” em kebab case
examples:
  pão quente em maiúsculas: { style: upper }
  converter SÃO PAULO para minúsculas: { style: lower }
never: [alfabeto em letras maiúsculas, converter texto em maiúsculas, minúsculas para maiúsculas]
