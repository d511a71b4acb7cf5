# Model-written.
sentences:
  - '[how (to|do i)] <install> [{flags}] {name} [{flags}]'
  - '<crates> [package] {name}'
  - '{name} [on] <crates> [package]'
  - rust {name} crate
  - '[<what_is>] [the] (latest|current|newest) version of {name} (on|in) <crates>'
  # Some crate has each of these words as its name, but it is not what is asked for.
  - '[how (to|do i)] <install> [{flags}] <trouble> [{flags}]'
  - '<crates> [package] <tool>'
  - '<tool> [on] <crates> [package]'
  - rust <tool> crate

rules:
  # "crate" alone is more often for a dog or an engine.
  crates: crates\.io|crates io|rust crate|crate rust|cargo crate
  install: cargo (add|install)
  trouble: >-
    error[s]|fail[s|ed|ing]|hang[s]|stuck|slow|dev|global[ly]|local[ly]|force|version|latest|all|package[s]|dependencies|
    options|flags|command|mac|linux|ubuntu|offline|verbose|proxy|timeout|upgrade|update|git|github|windows
  tool: >-
    a|add|alternative[s]|api|bin|bug|build|cache|cli|command[s]|config|create|dependencies|docs|documentation|down|
    download[s]|error[s]|help|index|init|install|latest|list|login|malware|meaning|mirror|new|outage|package[s]|proxy|
    publish|registry|remove|run|rust|search|security|server|stats|status|test|token|tutorial|uninstall|update|upgrade|
    upload|use|version[s]|website|wiki|workspace[s]

texts:
  name: crates.io
  version: Version {version}
  install: Install
  licence: Licence
  rust: Rust
  or_later: '{version} or later'
  released: Released
  downloads: Downloads
  yanked: Yanked

examples:
  cargo install ripgrep --locked: { name: ripgrep }
  latest version of serde on crates.io: { name: serde }
never: [dog crate, crates.io down, cargo install error]
