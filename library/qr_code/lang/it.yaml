# Model-written.
sentences:
  - '[(genera|generare|crea|creare) [un|il]] codice qr [per|di] {text}'
  - (genera|generare|crea|creare) [un|il] (qr|qr-code) [per|di] {text}
  - qr-code (per|di) {text}
  - '{text} in codice qr'
words:
  talk: lettore leggere scansione scansionare scannerizzare inquadrare pagamento pagare fattura biglietto telefono cellulare fotocamera stampare entrate pass
texts:
  name: Codice QR
  plain: Codice QR per {text}
  hint: Inquadra il codice con la fotocamera del telefono
examples: ['codice qr per https://example.org', crea qr code example.org]
never: [codice qr come funziona, qr code agenzia entrate, codice qr green pass]
