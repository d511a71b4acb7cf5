# Model-written.
sentences:
  - <crates> [上] [的] {name} [的] 最新版本 [<what_is>]
  - '{name} <crates> 最新版本'
rules:
  crates: crates\.io|rust crate
texts:
  name: crates.io
  version: 版本 {version}
  install: 安装
  licence: 许可证
  rust: Rust
  or_later: '{version} 或更高'
  released: 发布日期
  downloads: 下载量
  yanked: 已撤回
examples:
  crates.io上serde的最新版本: { name: serde }
never: [crates.io 镜像, cargo 换源]
