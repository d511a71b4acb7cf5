# Model-written.
sentences:
  - '[calcular|gerar|<what_is>] [o] [hash] {algorithm} (de|da palavra|do texto) {text}'
  - '[converter] {text} (em|para) {algorithm}'
lists:
  algorithm:
    MD5: md 5
    SHA-1: sha[-] 1
    SHA-224: sha[-] 224
    SHA-256: sha[-] 256
    SHA3-256: sha[-] 3 [-] 256
    SHA-384: sha[-] 384
    SHA-512: sha[-] 512
    SHA3-512: sha[-] 3 [-] 512
words:
  talk: colisão verificar criptografar decifrar reverter senha senhas
texts:
  name: Hash
  subtitle: '{algorithm} de “{text}”, em UTF-8'
examples:
  hash sha256 de abacaxi: { algorithm: SHA-256, text: { text: abacaxi } }
  abacaxi em md5: { algorithm: MD5 }
never: [md5 de um arquivo, md5 como funciona, md5 descriptografar]
