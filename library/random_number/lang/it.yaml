# Model-written.
rules:
  pick: genera|generare|scegli|estrai|sorteggia|pesca
  range: ([da|tra|fra|compreso tra] {least} (a|e|\-) {most}|fino a {most})
sentences:
  - un numero (da {least} a|(tra|fra) {least} e) {most}
  - '[<pick>|generatore [di]] [un|{count}] (numero|numeri) (casuale|casuali|a caso|random) [<range>] [online]'
  - <pick> un numero [<range>]
  - (generatore|estrazione|sorteggio) [di] (numero|numeri) <range>
texts:
  name: Numero casuale
  range: '{count, plural, one {Un numero intero da {least, number} a {most, number}} other {# numeri interi da {least, number} a {most, number}, che possono ripetersi}}'
  again: Estrai di nuovo
examples: [numero a caso tra 1 e 10, generatore di numeri casuali]
never: [estrazione numeri lotto, numero verde]
