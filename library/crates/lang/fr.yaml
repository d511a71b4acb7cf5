# Model-written.
sentences:
  - "[dernière] version de {name} sur (crates\\.io|crates io)"
texts:
  name: crates.io
  version: Version {version}
  install: Installation
  licence: Licence
  rust: Rust
  or_later: '{version} ou ultérieure'
  released: Publication
  downloads: Téléchargements
  yanked: Retirée
examples: [dernière version de serde sur crates.io]
never: [crates.io en panne]
