# Model-written.
sentences:
  - '[gerar|gerador de] [{count} {unit} [de]] <filler>'
  - '[gerar] <filler> [com|de] {count} {unit}'
rules:
  filler: (lorem ipsum|texto (de preenchimento|fictício))
lists:
  unit: { word: 'palavra[s]', sentence: 'frase[s]', paragraph: 'parágrafo[s]' }
texts:
  name: Texto de preenchimento
  copied: o texto de preenchimento
  amount:
    word: '{count, plural, one {# palavra} other {# palavras}} de texto de preenchimento'
    sentence: '{count, plural, one {# frase} other {# frases}} de texto de preenchimento'
    paragraph: '{count, plural, one {# parágrafo} other {# parágrafos}} de texto de preenchimento'
examples:
  duas frases de lorem ipsum: { count: 2, unit: sentence }
  gerador de lorem ipsum: {}
never: [lorem ipsum significado]
