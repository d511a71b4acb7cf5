# Model-written.
sentences:
  - '[<what_is>] [la] última versión de {name} en pypi'
  - paquete [de] pypi {name}
texts:
  {
    name: PyPI,
    version: 'Versión {version}',
    install: Instalar,
    licence: Licencia,
    python: Python,
    released: Publicación,
    yanked: Retirada,
    why: 'Retirada: {reason}',
    inactive: Marcado como inactivo por sus autores,
  }
examples:
  última versión de numpy en pypi: { name: numpy }
never: [qué es pypi]
