# Model-written. Switzerland writes ss for ß.
texts:
  in:
    upper: „{text}“ in Grossbuchstaben
    sentence: „{text}“ mit grossem Satzanfang
