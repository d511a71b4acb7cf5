# Model-written.
sentences:
  - '[<what_is>] [die] (neueste|aktuelle) version von {name} (auf|bei|in) crates\.io'
texts:
  name: crates.io
  version: Version {version}
  install: Installation
  licence: Lizenz
  rust: Rust
  or_later: ab {version}
  released: Erschienen
  downloads: Downloads
  yanked: Zurückgezogen
examples:
  neueste version von serde auf crates.io: { name: serde }
never: [cargo hose]
