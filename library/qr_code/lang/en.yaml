sentences:
  - say: '[<make>] qr-code [generator] {text}'
    set: { takesWords: true }
  - '[<make>] (qr|qr-code) [generator] [for|of|to] {text}'
  - '{text} (to|as|in) [<a>] (qr|qr-code)'

rules:
  make: (generate|create|make) [me] [<a>]|<a>

words:
  talk: >-
    codes scan scanner scanning read reader readers maker makers creator decode menu menus pay payment payments login
    wifi wi-fi whatsapp instagram sticker stickers card cards logo design scam scams types invented inventor origin
    stand stands not camera phone ticket tickets print printer printing label labels marketing tracking software tattoo
    url

texts:
  name: QR code
  plain: QR code for {text}
  hint: Point a phone’s camera at the code

examples:
  make me a qr code for example.org: { text: { text: example.org } }
never: [qr code scanner app, qr decomposition]
