# Model-written.
# The emoji's names are English, and a German `gift` or `hut` would find the wrong one, so only a pasted emoji is read.
sentences:
  - was (bedeutet|heißt) [das|dieses|der|dieser] [emoji|smiley] {pasted}
  - ({pasted}; [emoji|smiley] bedeutung)
texts:
  name: Emoji
examples:
  was bedeutet 🙃: { pasted: 🙃 }
  🙃 bedeutung: { pasted: 🙃 }
never: [emoji bedeutung, emoji tastatur]
