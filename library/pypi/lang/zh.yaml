# Model-written.
sentences:
  - pypi [包|上] [的] {name} [的] 最新版本 [<what_is>]
  - '{name} [的] pypi (包|最新版本)'
  - pip 安装 {name}
  # Some package has each of these words as its name, but it is not what is asked for.
  - pip 安装 (pip|python|whl|requirements[\.txt]|windows|mac|linux|ubuntu|centos)
texts:
  name: PyPI
  version: 版本 {version}
  install: 安装
  licence: 许可证
  python: Python
  released: 发布日期
  yanked: 已撤回
  why: 已撤回：{reason}
  inactive: 作者已标记为不再维护
examples:
  pip安装numpy: { name: numpy }
never: [pip 清华源, pip安装失败, pip安装whl]
