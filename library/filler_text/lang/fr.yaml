# Model-written.
sentences:
  - '[générer|générateur [de]] [{count} {unit} [de]] <filler>'
  - <filler> {count} {unit}
rules:
  filler: lorem ipsum|faux texte|texte de remplissage
lists:
  unit: { word: 'mot[s]', sentence: 'phrase[s]', paragraph: 'paragraphe[s]' }
texts:
  name: Faux texte
  copied: le faux texte
  amount:
    word: '{count, plural, one {# mot} other {# mots}} de faux texte'
    sentence: '{count, plural, one {# phrase} other {# phrases}} de faux texte'
    paragraph: '{count, plural, one {# paragraphe} other {# paragraphes}} de faux texte'
examples: [3 paragraphes de lorem ipsum, générateur de faux texte]
never: [lorem ipsum traduction]
