# Model-written.
sentences:
  - '[<what_is>|calcula[r]|genera[r]] [el] [hash] {algorithm} de {text}'
  - (calcula[r]|genera[r]) [el] [hash] {algorithm} {text}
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
  talk: descifrar desencriptar encriptar cifrar colisión seguro verificar comprobar fichero certificado
texts: { name: Hash, subtitle: '{algorithm} de «{text}», en UTF-8' }
examples:
  hash sha256 de hola: { algorithm: SHA-256, text: { text: hola } }
never: [md5 de un archivo, md5 descifrar]
