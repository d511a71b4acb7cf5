# Model-written.
rules:
  range: '[zwischen|von] {least} (und|bis|\-|–) {most}|bis {most}'
  number: zufalls-zahl[en]|zufällige zahl[en]
sentences:
  - '[eine] zahl zwischen {least} und {most}'
  - '[generiere|erzeuge] [eine|{count}] (<number>) [<range>] [generieren|erzeugen|generator]'
  - (zufalls-generator [zahl[en]]|zufallszahlen-generator|zahlen-generator) [online] [<range>]
  - '[wähle|nenne|nenn|sag] eine zahl (<range>)'
texts:
  name: Zufallszahl
  range: '{count, plural, one {Eine ganze Zahl von {least, number} bis {most, number}} other {# ganze Zahlen von {least, number} bis {most, number}, Wiederholungen möglich}}'
  again: Neu ziehen
examples:
  zufallsgenerator 1-10: { least: 1, most: 10 }
  5 zufallszahlen bis fünfzig: { count: 5, most: 50 }
never: [zufallszahl excel, zufallsgenerator namen]
