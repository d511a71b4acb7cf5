# How people ask a site's own glossary or FAQ. Model-written.
# `*` is the term. An article before it is let go.
about_a_term:
  [
    'what is *',
    "what's *",
    'whats *',
    'what are *',
    'what is meant by *',
    'what does * mean',
    'what do * mean',
    'what does * stand for',
    'what is * short for',
    'what is the meaning of *',
    'what is the definition of *',
    'define *',
    'explain *',
    'definition of *',
    'meaning of *',
    'tell me about *',
    '* definition',
    '* meaning',
    '* means',
    '* stands for',
    '* acronym',
    '* explained',
  ]
articles: a an the
# Each asks for another kind of answer.
question_words: how why when where who
# A plural's ending, and the singular's.
plurals:
  {
    s: '',
    ies: y,
    ses: s,
    xes: x,
    zes: z,
    ches: ch,
    shes: sh,
    oes: o,
    ves: f,
    ives: ife,
    yses: ysis,
    ices: ex,
    men: man,
  }
not_plurals: https ftps news ios aws
offer: Is this what you are looking for?
