# Model-written.
sentences:
  - '[convertir] ({code}|{triple}|{name}) en {format}'
  - ([code] couleur|quelle couleur est) {any} [en {format}]
  - '{any} couleur'
  # These words are hex codes too. With no slot, they get nothing.
  - '([code] couleur; (façade|café|effacé[e]|fade|bébé))'
  - say: (sélecteur|pipette) [de] couleur[s] [html|css|en ligne]
    set: { picker: true }
lists:
  format: { hex: hex|hexa|hexadécimal, rgb: rgb|rvb, hsl: hsl|tsl }
texts:
  name: Couleur
  format: { hex: Hex, rgb: RVB, hsl: TSL, oklch: OKLCH }
  named: '{names} en CSS'
  unnamed: Une couleur sans nom en CSS
  clamped: '{colour} est hors limites : les navigateurs affichent ceci'
  nearest: La couleur sRGB la plus proche de {colour}
  cmyk_note: CMJN selon la formule simple. Un profil d’imprimante donnera d’autres valeurs.
  sample: Un échantillon de {colour}
  pick: Choisir une couleur
  hue: Teinte
  saturation: Saturation
  lightness: Luminosité
examples: ['#ff8800 en rvb', sélecteur de couleur]
never: [couleur cheveux, code couleur résistance, couleur café, couleur facade]
