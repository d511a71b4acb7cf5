# Model-written.
sentences:
  - (générer|génère|générateur [de]|créer|crée) [moi] [un] <password> ([<good>]; [<sized>]; [{symbols}]) [en ligne|gratuit]
  - '[un] <password> (<good>; [<sized>]; [{symbols}])'
  - '[un] <password> <sized> [{symbols}]'
rules:
  password: mot[s] de passe|mdp
  good: aléatoire[s]|fort|sécurisé|robuste|solide|complexe
  sized: '[de|à] {size} caractères'
lists:
  symbols:
    { with: avec (symboles|caractères spéciaux), without: sans (symboles|caractères spéciaux)|alphanumérique }
texts:
  name: Mot de passe
  subtitle: Un mot de passe créé par un script dans votre navigateur, et envoyé nulle part
  length: Longueur
  digits: Chiffres
  symbols: Symboles
  again: En créer un autre
examples:
  mot de passe aléatoire de 16 caractères sans symboles: { size: 16, symbols: without }
never: [mot de passe oublié, mot de passe, gestionnaire de mots de passe]
