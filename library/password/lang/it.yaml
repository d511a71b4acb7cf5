# Model-written.
sentences:
  - (genera|generare|crea|suggerisci) [una] [nuova] password [<good>] <details>
  - '[una] password <good> <details>'
  - generatore [di] password [<good>] <details> [online]
  - password (di|da|con) {size} caratteri [{symbols}]
rules:
  good: casuale|casuali|sicura|sicure|robusta|forte|complessa|random
  details: ([[di|da|con] {size} [caratteri]]; [{symbols}])
lists:
  symbols:
    with: con (simboli|caratteri speciali)
    without: senza (simboli|caratteri speciali)|alfanumerica
texts:
  name: Password
  subtitle: Una password creata da uno script nel tuo browser, e non inviata a nessuno
  length: Lunghezza
  digits: Cifre
  symbols: Simboli
  again: Creane un’altra
examples: [genera una password, password casuale di 20 caratteri]
never: [password dimenticata, cambiare password, nuova password]
