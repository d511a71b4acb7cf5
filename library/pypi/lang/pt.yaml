# Model-written.
sentences:
  - '[<what_is>] [a] (última versão|versão (atual|mais recente)) (<of>) {name} no pypi'
  - pacote (pypi|pip) {name}
  # Some package has each of these words as its name, but it is not what is asked for.
  - (pypi|pip install|pacote (pypi|pip)) (erro|comandos|instalar|atualizar|desinstalar|baixar|versão|lento|travado)
texts:
  {
    name: PyPI,
    version: 'Versão {version}',
    install: Instalar,
    licence: Licença,
    python: Python,
    released: Publicação,
    yanked: Retirada,
    why: 'Retirada: {reason}',
    inactive: Marcado como inativo pelos autores,
  }
examples:
  última versão do numpy no pypi: { name: numpy }
  pacote pip flask: { name: flask }
never: [pip install erro, o que é pypi]
