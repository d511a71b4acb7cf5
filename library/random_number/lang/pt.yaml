# Model-written.
rules:
  pick: (gerar|gere|sortear|sorteie|sorteia|escolha|escolher|escolhe)
  range: ((de|entre) {least} (a|e|até|\-) {most}|{least} (a|\-) {most}|até {most})
sentences:
  - um número (de {least} a|entre {least} e) {most}
  - '[<pick>|gerador de] [{count}] número[s] aleatório[s] [<range>]'
  - <pick> [{count}] número[s] <range>
  - (sortear|sorteie|sorteia) [{count}] número[s]
  - (sorteador|sorteio) de número[s] [<range>] [online]
  - (sortear|sorteio|sorteador) <range>
texts:
  name: Número aleatório
  range: '{count, plural, one {Um número inteiro de {least, number} a {most, number}} other {# números inteiros de {least, number} a {most, number}, com possível repetição}}'
  again: Sortear de novo
examples:
  sortear um número entre 3 e 9: { least: 3, most: 9 }
  5 números aleatórios até cinquenta: { count: 5, most: 50 }
never: [sorteio da mega sena, número aleatório em python, número da sorte]
