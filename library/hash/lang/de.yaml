# Model-written.
sentences:
  - '[<what_is>|berechne] [<the>] {algorithm} [[-] <kind>] (von|für) {text}'
  - '{algorithm} [-] (hashwert|prüfsumme) {text}'
  - '{text} (in|als|mit) {algorithm} (umwandeln|hashen)'
rules:
  kind: hash|hashwert|prüfsumme|summe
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
