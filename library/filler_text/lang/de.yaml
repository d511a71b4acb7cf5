# Model-written.
sentences:
  - '[{count} {unit}] <filler> [generator|generieren|erstellen|[zum] kopieren]'
  - '<filler> [generator] [mit] {count} {unit}'
rules:
  filler: lorem ipsum|blindtext|platzhalter-text|fülltext
lists:
  unit:
    word: wort|wörter[n]|worte
    sentence: satz|sätze[n]
    paragraph: absatz|absätze[n]
texts:
  name: Blindtext
  copied: Blindtext
  amount:
    word: '{count, plural, one {# Wort} other {# Wörter}} Blindtext'
    sentence: '{count, plural, one {# Satz} other {# Sätze}} Blindtext'
    paragraph: '{count, plural, one {# Absatz} other {# Absätze}} Blindtext'
examples:
  blindtext 50 wörter: { count: 50, unit: word }
  zwei absätze lorem ipsum: { count: 2, unit: paragraph }
never: [lorem ipsum bedeutung, blindtext word einfügen]
