# Model-written.
sentences:
  - '[converti|trasforma|scrivi|metti] {text} in {style}'
  - (converti|trasforma|scrivi) in {style} {text}
lists:
  style:
    upper: '[tutto] maiuscolo|[lettere] maiuscole'
    lower: '[tutto] minuscolo|[lettere] minuscole'
    camel: camel-case
    pascal: pascal-case
    snake: snake-case
    kebab: kebab-case
words:
  talk: maiuscolo minuscolo maiuscole minuscole lettera alfabeto corsivo stampatello accentata accento scrive scrivere trasformare cambiare va word nomi mesi
texts:
  name: Maiuscole e minuscole
  in:
    upper: “{text}” in maiuscolo
    lower: “{text}” in minuscolo
    title: “{text}” con le iniziali maiuscole
    sentence: “{text}” con la maiuscola a inizio frase
    camel: “{text}” in camel case
    pascal: “{text}” in pascal case
    snake: “{text}” in snake case
    kebab: “{text}” in kebab case
examples: [buona giornata in maiuscolo, converti in minuscolo CIAO MONDO]
never: [alfabeto in maiuscolo, da minuscolo in maiuscolo, e accentata in maiuscolo]
