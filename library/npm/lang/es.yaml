# Model-written.
sentences:
  - '[<what_is>] [la] última versión de {name} en npm'
  - paquete [de] npm {name}
texts:
  {
    name: npm,
    version: 'Versión {version}',
    install: Instalar,
    licence: Licencia,
    or: o,
    node: Node.js,
    deprecated: Obsoleto,
    why: 'Obsoleto: {reason}',
  }
examples:
  última versión de react en npm: { name: react }
never: [qué es npm]
