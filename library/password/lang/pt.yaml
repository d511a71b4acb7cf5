# Model-written.
# "Senha" alone is mostly about an account, so each sentence needs a word that asks for one to be made.
sentences:
  - (gerador de|gerar|gere|sugerir) [uma] <password> [<good>] <details> [online]
  - '[criar|crie] [uma] <password> <good> <details>'
  - <password> <sized> [{symbols}]
rules:
  password: (senha[s]|password[s]|palavra-passe|palavras-passe)
  good: (forte[s]|segura[s]|aleatória[s])
  sized: '[de|com] {size} (caracteres|carateres)'
  details: ([<sized>]; [{symbols}])
lists:
  symbols:
    with: (com|e) (símbolos|caracteres especiais)
    without: sem (símbolos|caracteres especiais)|alfanumérica
texts:
  name: Senha
  subtitle: Uma senha criada por um script no seu navegador, e não enviada a lugar nenhum
  length: Tamanho
  digits: Números
  symbols: Símbolos
  again: Gerar outra
examples:
  gerar senha forte de 16 caracteres sem símbolos: { size: 16, symbols: without }
  senha aleatória: {}
never: [esqueci minha senha, criar senha gov, senha do wifi]
