# Model-written.
sentences:
  - '[<what_is>] [a] (última versão|versão (atual|mais recente)) (<of>) {name} no npm'
  - pacote npm {name}
  # Some package has each of these words as its name, but it is not what is asked for.
  - (npm [install]|pacote npm) (erro|comandos|instalar|atualizar|desinstalar|baixar|versão|lento|travado)
texts:
  {
    name: npm,
    version: 'Versão {version}',
    install: Instalar,
    licence: Licença,
    or: ou,
    node: Node.js,
    deprecated: Descontinuado,
    why: 'Descontinuado: {reason}',
  }
examples:
  última versão do react no npm: { name: react }
  pacote npm express: { name: express }
never: [o que é npm, npm install erro, npm comandos]
