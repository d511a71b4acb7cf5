# Model-written.
# The emoji's names are English, so a sentence takes only the emoji itself.
sentences:
  - (o que (significa|quer dizer)|significado (de|do)) [o|esse|este] [emoji] {pasted}
  - '[emoji] {pasted} (significado|o que significa)'
texts:
  name: Emoji
examples:
  o que significa 🙃: { pasted: 🙃 }
  emoji 🙃 significado: { pasted: 🙃 }
never: [emoji o filme, teclado de emoji]
