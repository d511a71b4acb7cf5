# How people ask a site's own glossary or FAQ. Model-written.
about_a_term:
  [
    "qu'est-ce que *",
    "qu'est-ce qu'*",
    "qu'est ce que *",
    "qu'est ce qu'*",
    "c'est quoi *",
    'que signifie *',
    'que veut dire *',
    'que sont *',
    'définition de *',
    "définition d'*",
    'définition du *',
    'définition *',
    'définir *',
    '* définition',
    '* signification',
    "* c'est quoi",
  ]
articles: le la les l' un une des
question_words: comment pourquoi quand où qui
plurals: { s: '', x: '', aux: al }
offer: Est-ce ce que vous cherchez ?
