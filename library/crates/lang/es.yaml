# Model-written.
sentences:
  - '[<what_is>] [la] última versión de {name} en crates\.io'
  - crate de rust {name}
texts:
  {
    name: crates.io,
    version: 'Versión {version}',
    install: Instalar,
    licence: Licencia,
    rust: Rust,
    or_later: '{version} o posterior',
    released: Publicación,
    downloads: Descargas,
    yanked: Retirada,
  }
examples:
  última versión de serde en crates.io: { name: serde }
never: [qué es crates.io]
