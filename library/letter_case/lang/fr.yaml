# Model-written.
sentences:
  - (mettre|mets|convertir|passer) ({text} en {style}|en {style} {text})
  - '{text} en {style}'
lists:
  style:
    {
      upper: 'majuscule[s]',
      lower: 'minuscule[s]',
      camel: camel-case,
      pascal: pascal-case,
      snake: snake-case,
      kebab: kebab-case,
    }
words:
  talk: majuscule majuscules minuscule minuscules lettre lettres alphabet cursive cédille écrire écriture word mot nom tout mettre é è à ç œ
texts:
  name: Casse
  in:
    upper: « {text} » en majuscules
    lower: « {text} » en minuscules
    title: « {text} » avec une majuscule par mot
    sentence: « {text} » avec une majuscule par phrase
    camel: « {text} » en camel case
    pascal: « {text} » en pascal case
    snake: « {text} » en snake case
    kebab: « {text} » en kebab case
examples: [mettre belle journée en majuscules]
never: [alphabet en majuscule, mettre en majuscule excel, c cédille en majuscule]
