# Model-written.
sentences:
  - '[<what_is>] [a] (última versão|versão (atual|mais recente)) (<of>) {name} no crates\.io'
texts:
  {
    name: crates.io,
    version: 'Versão {version}',
    install: Instalar,
    licence: Licença,
    rust: Rust,
    or_later: '{version} ou posterior',
    released: Publicação,
    downloads: Downloads,
    yanked: Retirada,
  }
examples:
  última versão do serde no crates.io: { name: serde }
never: [crates.io fora do ar]
