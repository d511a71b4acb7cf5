# Model-written.
sentences:
  - '[how (to|do i)] <install> [{flags}] {name} [{flags}]'
  - '<pypi> [package] {name}'
  - '{name} [package] [on] <pypi> [package]'
  - '[<what_is>] [the] (latest|current|newest) version of {name} (on|in) pypi'
  - pypi {name} [latest] version
  # Some package has each of these words as its name, but it is not what is asked for.
  - '[how (to|do i)] <install> [{flags}] <trouble> [{flags}]'
  - '<pypi> [package] <tool> [[latest] version]'
  - '<tool> [package] [on] <pypi> [package]'

rules:
  pypi: pypi|pip package
  install: '[sudo|python[3] -m|uv] (pip[3]|pipx) install|(uv|poetry) add'
  trouble: >-
    error[s]|fail[s|ed|ing]|hang[s]|stuck|slow|dev|global[ly]|local[ly]|force|version|latest|all|package[s]|dependencies|
    requirements[\.txt]|options|flags|command|windows|mac|linux|ubuntu|offline|verbose|proxy|timeout|upgrade|update|git|github
  tool: >-
    access|add|alternative[s]|api|bug|build|cache|cli|command[s]|config|create|dependencies|docs|documentation|down|
    download[s]|error[s]|help|index|install|installation|latest|linux|list|login|mac|malware|manager|meaning|mirror|npm|org|
    outage|outdated|package[s]|pip|proxy|publish|python|registry|reinstall|remove|search|security|server|setup|stats|status|
    test|token|trends|tutorial|ubuntu|uninstall|update|upgrade|upload|use|version[s]|website|wiki|windows

texts:
  name: PyPI
  version: Version {version}
  install: Install
  licence: Licence
  python: Python
  released: Released
  yanked: Yanked
  why: 'Yanked: {reason}'
  inactive: Marked inactive by its authors

examples:
  python3 -m pip install -U Flask: { name: Flask }
  latest version of numpy on pypi: { name: numpy }
never: [pypi down, pip install error, pip install -r dev.txt, pip package manager]
