# Model-written.
sentences:
  - '[gerar|criar|fazer] [um] (qr-code|código qr) (para|de|do) {text}'
  - (gerar|criar) [um] (qr-code|código qr) {text}
  - '{text} em (qr-code|código qr)'
words:
  talk: pix leitor ler escanear cardápio pagamento link câmera
texts:
  name: Código QR
  plain: Código QR de {text}
  hint: Aponte a câmera do celular para o código
examples:
  gerar qr code para example.org: { text: { text: example.org } }
  example.org em código qr: {}
never: [gerar qr code pix, qr code do whatsapp, leitor de qr code]
