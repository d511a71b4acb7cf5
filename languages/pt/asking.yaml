# How people ask a site's own glossary or FAQ. Model-written.
about_a_term:
  [
    'o que é *',
    'o que são *',
    'o que significa *',
    'o que quer dizer *',
    'definição de *',
    'significado de *',
    'definir *',
    '* definição',
    '* significado',
  ]
articles: o a os as um uma
question_words: como quando onde quem
plurals: { s: '', es: '', ões: ão, ais: al, eis: el, ns: m }
offer: É isto que procura?
