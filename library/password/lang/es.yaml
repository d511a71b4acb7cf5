# Model-written.
# "Contraseña" alone is mostly about an account, so each sentence needs a word that asks for one to be made.
sentences:
  - (genera[r]|crea[r]|generador [de]) [una] <password> [<good>] <details> [online]
  - '[una] <password> <good> <details>'
  - '[una] <password> de {size} caracteres [{symbols}]'
rules:
  password: contraseña[s]
  good: (segura|aleatoria|fuerte)[s]
  details: ([[de] {size} [caracteres]]; [{symbols}])
lists:
  symbols:
    with: con (símbolos|caracteres especiales)
    without: sin (símbolos|caracteres especiales)|alfanumérica
texts:
  name: Contraseña
  subtitle: Una contraseña creada en tu navegador, que no se envía a ningún sitio
  length: Longitud
  digits: Números
  symbols: Símbolos
  again: Generar otra
examples:
  generar contraseña segura de 16 caracteres sin símbolos: { size: 16, symbols: without }
never: [cambiar contraseña, gestor de contraseñas, olvidé mi contraseña]
