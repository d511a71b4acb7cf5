sentences:
  - '[convert to|to] {style} {text}'
  - '[convert|change|make|put|write] {text} (to|in|into|as) {style}'

lists:
  style:
    upper: upper-case|upper _ case
    lower: lower-case|lower _ case
    title: title-case|title _ case
    sentence: sentence-case|sentence _ case
    camel: camel-case|camel _ case
    pascal: pascal-case|pascal _ case
    snake: snake-case|snake _ case
    kebab: kebab-case|kebab _ case

words:
  talk: >-
    case uppercase lowercase camelcase letter letters alphabet cursive greek worksheet worksheets printable printables
    tracing number numbers numeral numerals font fonts keyboard password convention conventions naming name names
    variable variables style apa mla chicago capitalize capitalise capitalization capitalisation first all caps capital
    capitals change word magazine alpha beta gamma delta theta lambda sigma omega phi study law url

texts:
  name: Case
  in:
    upper: “{text}” in upper case
    lower: “{text}” in lower case
    title: “{text}” in title case
    sentence: “{text}” in sentence case
    camel: “{text}” in camel case
    pascal: “{text}” in pascal case
    snake: “{text}” in snake case
    kebab: “{text}” in kebab case

examples:
  please put hello there in upper-case: { style: upper }
never: [lowercase letters worksheet, camel case vs snake case]
