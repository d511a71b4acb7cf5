# Model-written.
# The names are English, so only a pasted emoji is asked about.
sentences:
  - (que (signifie|veut dire)|signification [de]|c'est quoi) [l'|cet] [émoji|smiley] {pasted}
  - '[émoji] {pasted} signification'
texts:
  name: Émoji
examples:
  que veut dire 🙃: { pasted: 🙃 }
never: [clavier émoji, signification émoji]
