# Model-written.
sentences:
  - (genera|generatore [di]) [{count} {unit} di] <filler>
  - '{count} {unit} [di] <filler>'
  - <filler> {count} {unit}
  - testo (segnaposto|riempitivo|fittizio)
rules:
  filler: lorem ipsum|testo (segnaposto|riempitivo|fittizio)
lists:
  unit:
    word: parola|parole
    sentence: frase|frasi
    paragraph: paragrafo|paragrafi
texts:
  name: Testo segnaposto
  copied: il testo segnaposto
  amount:
    word: '{count, plural, one {# parola} other {# parole}} di testo segnaposto'
    sentence: '{count, plural, one {# frase} other {# frasi}} di testo segnaposto'
    paragraph: '{count, plural, one {# paragrafo} other {# paragrafi}} di testo segnaposto'
examples: [generatore lorem ipsum, 3 paragrafi di lorem ipsum]
never: [lorem ipsum significato]
