# Model-written.
sentences:
  - '{name} su crates\.io'
  - '[<what_is>] [l] ultima versione di {name} su crates\.io'
texts:
  name: crates.io
  version: Versione {version}
  install: Installazione
  licence: Licenza
  rust: Rust
  or_later: '{version} o successiva'
  released: Pubblicazione
  downloads: Download
  yanked: Ritirata
examples: [serde su crates.io, ultima versione di tokio su crates.io]
never: [cargo bike usata]
