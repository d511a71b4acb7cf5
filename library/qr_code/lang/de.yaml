# Model-written.
sentences:
  - '[erstelle|erzeuge|generiere] [einen] qr-code [<make>] (für|von|aus|mit) {text}'
  - qr-code <make> {text}
  - qr-code [für|von|aus|mit] {text} <make>
  - '{text} (als|in) qr-code [umwandeln]'
rules:
  make: erstellen|erzeugen|generieren
words:
  talk: scannen lesen auslesen einscannen handy kamera wlan drucken bezahlen überweisung visitenkarte funktioniert
texts:
  name: QR-Code
  plain: QR-Code für {text}
  hint: Richten Sie die Kamera eines Handys auf den Code
examples:
  qr code für example.org erstellen: { text: { text: example.org } }
  example.org als qr-code: { text: { text: example.org } }
never: [qr code scannen, qr code erstellen kostenlos, qr code mit handy scannen]
