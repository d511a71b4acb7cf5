# Model-written.
rules:
  coin: '[eine|die] [faire|virtuelle] (münze|muenze)'
sentences:
  - '[online] [{count} mal] <coin> werfen [online|{count} mal]'
  - (wirf|werfe|werf) [mal] [bitte] [{count} mal] <coin> [{count} mal]
  - ({count} münzen werfen|(wirf|werfe) {count} münzen)
  - '[mach einen|online] (münz-wurf|muenzwurf) [online|simulator|generator]'
  - (kopf oder zahl|zahl oder kopf) [online|generator|werfen]
texts:
  name: Münzwurf
  heads: Kopf
  tails: Zahl
  headsLetter: K
  tailsLetter: Z
  tally: '{heads}-mal Kopf, {tails}-mal Zahl'
  flips: '{count, plural, one {Ein Wurf} other {# Würfe}} mit einer fairen Münze'
  again: Neu werfen
examples:
  kopf oder zahl: { count: null }
  wirf 5 mal eine münze: { count: 5 }
never: [münzen kaufen, münzwurf wahrscheinlichkeit, kopf oder zahl film]
