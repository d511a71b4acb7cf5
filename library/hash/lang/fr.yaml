# Model-written.
sentences:
  - '[calculer|<what_is>] [<the>] [hash|empreinte|hachage|somme] {algorithm} de {text}'
  - (hacher|hasher) {text} (en|avec) {algorithm}
  - '{text} en {algorithm}'
lists:
  algorithm:
    {
      MD5: md 5,
      SHA-1: 'sha[-] 1',
      SHA-224: 'sha[-] 224',
      SHA-256: 'sha[-] 256',
      SHA-384: 'sha[-] 384',
      SHA-512: 'sha[-] 512',
      SHA3-256: 'sha[-] 3 [-] 256',
      SHA3-512: 'sha[-] 3 [-] 512',
    }
words:
  talk: hachage hacher empreinte crypter chiffrer chiffrement cryptage casser vérifier sécurité faille passe
texts:
  name: Empreinte
  subtitle: '{algorithm} de « {text} », en UTF-8'
examples:
  empreinte sha256 de soleil: { algorithm: SHA-256, text: { text: soleil } }
never: [crypter en md5, mot de passe en md5]
