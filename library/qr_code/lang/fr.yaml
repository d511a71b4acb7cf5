# Model-written.
sentences:
  - '[(générer|créer|faire) [un]] (qr-code|code qr) (pour|de|vers) {text}'
  - (générer|créer) [un] (qr-code|code qr) {text}
  - '{text} en (qr-code|code qr)'
words:
  talk: scanner lire lecteur créer carte visite paiement billet imprimer arnaque lien
texts:
  name: Code QR
  plain: Code QR de {text}
  hint: Visez le code avec l’appareil photo d’un téléphone
examples: [créer un qr code pour example.org]
never: [créer un qr code gratuit, scanner un qr code]
