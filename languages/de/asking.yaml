# How people ask a site's own glossary or FAQ. Model-written.
about_a_term:
  [
    'was ist *',
    'was sind *',
    'was bedeutet *',
    'was bedeuten *',
    'was heißt *',
    'was heisst *',
    'wofür steht *',
    'was versteht man unter *',
    'definiere *',
    'definition von *',
    'definition *',
    'bedeutung von *',
    'bedeutung *',
    '* definition',
    '* bedeutung',
  ]
articles: der die das ein eine einem einer
question_words: wie warum wann wo wer
plurals: { e: '', en: '', n: '', er: '', s: '', sse: s, innen: in }
offer: Suchen Sie danach?
