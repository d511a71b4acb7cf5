# Model-written.
sentences:
  - <wiki> {title}
  - '{title} [的] <wiki> [词条|条目]'
  - 在 <wiki> [上|中] (查|搜索|查找) {title}
  - say: '(谁是 {name}|{name} 是谁)'
    set: { isWho: true, mayBeAWord: true }
  # These are about Wikipedia itself, and name no title.
  - (<wiki>|wiki|wikipedia) [的] <itself> [{rest}]
  - (<itself>|什么是|[{rest}] (怎么|如何|为什么) [{rest}]|{rest} (访问|打开|编辑|创立|创办|创建) [了]) (<wiki>|wiki|wikipedia)
  - <wiki>
rules:
  wiki: 维基百科
  itself: 中文 [版]|英文 [版]|官网|首页|网址|入口|镜像|下载|app|登录|创始人|打不开|是|有|在|由|于|怎么|如何|为什么|什么|和|与|被
texts:
  name: 维基百科
  licence: CC BY-SA 4.0
examples:
  鲁迅是谁: { name: 鲁迅 }
  水獭 维基百科: { title: 水獭 }
  维基百科 李白: { title: 李白 }
never: [美国总统是谁, 维基百科, 维基百科官网, 维基百科是什么, 维基解密, 怎么上维基百科]
