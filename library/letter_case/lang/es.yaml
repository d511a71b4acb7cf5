# Model-written.
sentences:
  - (convertir|convierte|pasa[r]|pon|poner|cambia[r]) {text} (a|en) {style}
  - (convertir|pasar) a {style} {text}
lists:
  style:
    {
      upper: 'mayúscula[s]',
      lower: 'minúscula[s]',
      camel: camel-case,
      pascal: pascal-case,
      snake: snake-case,
      kebab: kebab-case,
    }
words:
  talk: mayúscula mayúsculas mayuscula mayusculas minúscula minúsculas minuscula minusculas letra letras todo word tildes acentos
texts:
  name: Mayúsculas y minúsculas
  in:
    upper: «{text}» en mayúsculas
    lower: «{text}» en minúsculas
    title: «{text}» con mayúsculas de título
    sentence: «{text}» con mayúscula inicial
    camel: «{text}» en camel case
    pascal: «{text}» en pascal case
    snake: «{text}» en snake case
    kebab: «{text}» en kebab case
examples:
  pasar buenos aires a mayúsculas: { style: upper }
never: [convertir minúsculas a mayúsculas, abecedario en mayúsculas]
