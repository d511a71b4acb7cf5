# Model-written.
rules:
  flip: jogar|jogue|joga|lançar|lance|lança|atirar|atira|girar
sentences:
  - '[jogar|tirar|sortear] cara ou coroa [online]'
  - (<flip>) [a|uma] moeda [ao ar|(para|pra) cima] [{count} vezes] [online]
  - (<flip>) {count} moedas
texts:
  name: Moeda
  heads: Cara
  tails: Coroa
  # Both words start with C, so school books write K for one.
  headsLetter: K
  tailsLetter: C
  tally: '{heads, plural, =1 {# cara} other {# caras}} (K), {tails, plural, =1 {# coroa} other {# coroas}} (C)'
  flips: '{count, plural, one {Um lançamento} other {# lançamentos}} de uma moeda equilibrada'
  again: Lançar de novo
examples:
  cara ou coroa: { count: null }
  jogar uma moeda cinco vezes: { count: 5 }
never: [cara e coroa novela, moeda rara, casa da moeda]
