# Model-written.
# The emoji's names are English, so only the card is in Spanish.
texts:
  name: Emoji
