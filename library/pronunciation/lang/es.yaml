# Model-written.
# The words are English, so the sentence says that its word is.
sentences:
  - (cómo se pronuncia|pronunciación de) la palabra inglesa {word}
texts:
  name: Pronunciación
  accent: Inglés estadounidense
  phonetic: Fonética
  also: También
  several: Se pronuncia de varias formas, según el hablante o el sentido.
examples: [cómo se pronuncia la palabra inglesa water]
never: [cómo se pronuncia pan]
