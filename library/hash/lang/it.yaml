# Model-written.
sentences:
  - '[calcola|genera] [<the>] [hash] {algorithm} di {text}'
  - (calcola|genera) [<the>] [hash] {algorithm} {text}
lists:
  algorithm:
    MD5: md 5
    SHA-1: sha[-] 1
    SHA-224: sha[-] 224
    SHA3-224: sha[-] 3 [-] 224
    SHA-256: sha[-] 256
    SHA3-256: sha[-] 3 [-] 256
    SHA-384: sha[-] 384
    SHA3-384: sha[-] 3 [-] 384
    SHA-512: sha[-] 512
    SHA3-512: sha[-] 3 [-] 512
    RIPEMD-160: ripemd[-] 160
words:
  talk: decriptare decifrare criptare crittografia collisione collisioni sicuro sicurezza verifica verificare impronta
texts:
  name: Hash
  subtitle: '{algorithm} di “{text}”, in UTF-8'
examples: [md5 di buongiorno, calcola sha256 pippo]
never: [md5 decriptare, sha256 come funziona, md5 di un file]
