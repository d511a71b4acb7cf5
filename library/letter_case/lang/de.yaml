# Model-written.
sentences:
  - '[schreibe|schreib] {text} in {style} [umwandeln|schreiben]'
  - in {style} [umwandeln] {text}
lists:
  style:
    upper: groß-buchstaben|versalien
    lower: klein-buchstaben
words:
  talk: buchstaben umwandeln schreiben passwort tastatur namen name alles nur kleinbuchstaben grossbuchstaben
texts:
  name: Schreibweise
  in:
    upper: „{text}“ in Großbuchstaben
    lower: „{text}“ in Kleinbuchstaben
    title: „{text}“ in Title Case
    sentence: „{text}“ mit großem Satzanfang
    camel: „{text}“ in camelCase
    pascal: „{text}“ in PascalCase
    snake: „{text}“ in snake_case
    kebab: „{text}“ in kebab-case
examples:
  schöne welt in großbuchstaben: { style: upper }
  LAUT in kleinbuchstaben umwandeln: { style: lower }
never: [text in großbuchstaben umwandeln, kleinbuchstaben in großbuchstaben, excel in großbuchstaben]
