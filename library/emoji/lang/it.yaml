# Model-written.
# Emoji's names are English, so these ask only about one that is pasted.
sentences:
  - ([che] cosa (significa|vuol dire)|significato [<of>]) [l|questa] [emoji|faccina] {pasted}
  - '{pasted} (significato|cosa (significa|vuol dire))'
texts:
  name: Emoji
examples: [cosa significa 🙃, 🙏 significato]
never: [significato emoji, tastiera emoji]
