# Model-written.
sentences:
  - '[<what_is>|berechne] [<the>] {algorithm} [[-] <kind>] (von|für) {text}'
  - '{algorithm} [-] (hashwert|prüfsumme) {text}'
  - '{text} (in|als|mit) {algorithm} (umwandeln|hashen)'
rules:
  kind: hash|hashwert|prüfsumme|summe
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
  talk: >-
    hashwert prüfsumme prüfen überprüfen knacken entschlüsseln verschlüsseln verschlüsselung kollision sicher unsicher
    sicherheit zertifikat signatur vergleichen auslesen
texts:
  name: Hash
  subtitle: '{algorithm} von „{text}“, als UTF-8'
examples:
  sha256 von hallo: { algorithm: SHA-256, text: { text: hallo } }
  md5 prüfsumme von „Für Elise“: { text: { text: Für Elise } }
never: [md5 entschlüsseln, sha256 prüfsumme berechnen, md5 von datei]
