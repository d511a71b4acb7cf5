# Model-written.
sentences:
  - '[(genera[r]|crea[r]|hacer) [un]] [código] qr (de|para|con) {text}'
  - '[genera[r]|crea[r]] código qr {text}'
  - '[convertir] {text} (a|en) [código] qr'
words:
  talk: escanear escáner leer lector pagar pago menú carta móvil celular cámara
texts: { name: Código QR, plain: 'Código QR de {text}', hint: Apunta al código con la cámara del teléfono }
examples:
  crear un código qr para example.org: { text: { text: example.org } }
never: [lector de código qr, código qr de whatsapp, código qr vacunación]
