# Model-written.
sentences:
  - npm [包|上] [的] {name} [的] 最新版本 [<what_is>]
  - '{name} [的] npm (包|最新版本)'
  - npm 包 {name}
  - say: npm 安装 {name}
    set: { command: true }
  # Some package has each of these words as its name, but it is not what is asked for.
  - npm [包|安装] <tool> [[的] 最新版本]
  - <tool> [的] npm (包|最新版本)
rules:
  tool: npm|node|nodejs|install|update|windows|mac|linux|ubuntu|centos
texts:
  name: npm
  version: 版本 {version}
  install: 安装
  licence: 许可证
  or: 或
  node: Node.js
  deprecated: 已弃用
  why: 已弃用：{reason}
examples:
  npm安装axios: { name: axios }
  npm上react的最新版本: { name: react }
never: [npm 淘宝镜像, npm安装失败, npm是什么, npm安装 windows]
