# Model-written.
sentences:
  - converti[re] ({code}|{triple}|{name}) in {format}
  - ({code}|{triple}) in {format}
  - (che colore è|[codice] colore) {any} [in {format}]
  - codice ({format} [[del] colore]|[del] colore [html|css]) {name}
  - say: (selettore|selezionatore) [di|del|dei] (colore|colori) [html|online]
    set: { picker: true }
lists:
  format:
    hex: hex|esadecimale
    rgb: rgb[a]
    hsl: hsl[a]
texts:
  name: Colore
  format: { hex: Hex, rgb: RGB, hsl: HSL, oklch: OKLCH }
  named: '{names} in CSS'
  unnamed: Un colore senza nome in CSS
  clamped: '{colour} è fuori intervallo, quindi i browser mostrano questo'
  nearest: Il più vicino a {colour} in sRGB
  cmyk_note: CMYK con la formula semplice. Il profilo di una stampante darà altri valori.
  sample: Un campione di {colour}
  pick: Scegli un colore
  hue: Tonalità
  saturation: Saturazione
  lightness: Luminosità
examples: ['che colore è #ff8800', selettore colori]
never: [colore capelli, codice colore fiat]
