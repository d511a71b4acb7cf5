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
# Words are written together, so a part of one counts.
compounds: true
# A verb that a FAQ lacks is no sign of another subject, as a noun is.
verb_endings: en ern eln
noun_endings: ungen ionen
offer: Suchen Sie danach?
