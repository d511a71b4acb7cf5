# Model-written.
sentences:
  - '[(tirer|tire|jouer|joue|tirage) [à]|(faire|fais) un|simulateur [de]] pile ou face [en ligne|aléatoire|virtuel] [{count} fois]'
  - (lancer|lance|jeter|jette) (une|la|de) pièce [de monnaie] [{count} fois|en ligne|pile ou face]
  - (lancer|lance) {count} pièces
texts:
  name: Pile ou face
  heads: Face
  tails: Pile
  headsLetter: F
  tailsLetter: P
  tally: '{heads} fois face, {tails} fois pile'
  flips: '{count, plural, one {Un lancer} other {# lancers}} d’une pièce équilibrée'
  again: Relancer
examples: [pile ou face, lancer une pièce cinq fois]
never: [pile ou face film, pile ou face paroles, pièce de 2 euros]
