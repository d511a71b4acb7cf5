# How people ask a site's own glossary or FAQ. Model-written.
about_a_term:
  [
    "cos'è *",
    "che cos'è *",
    'cosa è *',
    'che cosa è *',
    'cosa sono *',
    'che cosa sono *',
    'cosa significa *',
    'che cosa significa *',
    'cosa vuol dire *',
    'definizione di *',
    'significato di *',
    '* definizione',
    '* significato',
  ]
articles: il lo la i gli le l' un uno una un'
question_words: come perché quando dove chi
plurals: { i: [o, e, io], e: a, chi: co, ghi: go, che: ca, ghe: ga }
offer: È questo che cerchi?
