# How people ask a site's own glossary or FAQ. Model-written.
about_a_term:
  [
    'qué es *',
    'qué son *',
    'qué significa *',
    'qué quiere decir *',
    'definición de *',
    'significado de *',
    'definir *',
    '* definición',
    '* significado',
  ]
articles: el la los las un una unos unas
question_words: cómo cuándo dónde quién
plurals: { s: '', es: '', ces: z }
offer: ¿Es esto lo que busca?
