# Model-written.
sentences:
  - say: '[how (to|do i)] <install> [{flags}] {name} [{flags}]'
    set: { command: true }
  - '<npm> [package] {name}'
  - '{name} [package] [on] <npm> [package]'
  - '[<what_is>] [the] (latest|current|newest) version of {name} (on|in) <npm>'
  - '([latest] version; {name}) <npm>'
  - '<npm> {name} [latest] version'
  # Some package has each of these words as its name, but it is not what is asked for.
  - '[how (to|do i)] <install> [{flags}] <trouble> [{flags}]'
  - '<npm> [package] <tool> [[latest] version]'
  - '([[latest] version]; <tool>) [package] [on] <npm> [package]'

rules:
  npm: npm|npmjs
  install: '[sudo] (npm|pnpm) (install|i|add)|yarn add'
  trouble: >-
    error[s]|fail[s|ed|ing]|hang[s]|stuck|slow|dev|global[ly]|local[ly]|force|version|latest|all|package[s]|dependencies|
    options|flags|command|windows|mac|linux|ubuntu|offline|verbose|production|proxy|timeout|upgrade|update|git|github|
    eacces|enoent|eperm|eresolve
  tool: >-
    access|add|alternative[s]|api|audit|bin|bug|build|cache|cheatsheet|check|ci|clean|cli|command[s]|config|create|current|
    dedupe|dependencies|dev|docs|doctor|documentation|down|download[s]|error[s]|exec|fund|global|help|i|index|init|install|
    installation|latest|link|linux|list|login|logout|logs|ls|mac|malware|meaning|mirror|node|nodejs|npm|npx|org|outage|
    outdated|pack|package[s]|pip|proxy|prune|publish|python|registry|reinstall|remove|run|script[s]|search|security|server|
    setup|start|stats|status|stock|test|token|trends|tutorial|ubuntu|uninstall|update|upgrade|upload|use|version[s]|view|
    website|wiki|windows|workspace[s]

texts:
  name: npm
  version: Version {version}
  install: Install
  licence: Licence
  or: or
  node: Node.js
  deprecated: Deprecated
  why: 'Deprecated: {reason}'

examples:
  npm install JSONStream: { name: JSONStream }
  latest version of react on npm: { name: react }
never: [npm audit, npm install error, what is npm, npm latest version]
