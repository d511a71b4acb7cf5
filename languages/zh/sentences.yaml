# What every Chinese sentence shares. Model-written.

before:
  - (你好|您好|请问|请|麻烦|麻烦你|请你|问一下|请教一下)
  - (帮我|帮忙|给我|告诉我|我想知道|我想问|我想|我要|我需要)
  - (能不能|可不可以|能否|可以|你能|你知道|谁知道)
  - (查一下|查查|查询|查看|看一下|看看)

after:
  - (吗|呢|啊|呀|吧|好吗|可以吗|谢谢|多谢)

rules:
  what_is: 是多少|是什么|是几|是啥
  now: 现在|目前|当前
  # These may end a question, or be left out of a search.
  how_much: '[是|为|等于|有] (多少|几)|是什么|是啥'
  means: '[是] (什么|啥) 意思|是什么|[的] (意思|含义)|代表什么|表示什么'
  into: (转换|换算|转化|转|换|化|改|变) [成|为]|到
  make: '[随机|在线] (生成|产生|创建|来)'
  a: '[一] 个'

pointers: 在 到 从

words:
  # A text that has one of these in it is talk about a tool, as in `md5 碰撞原理`.
  talk: >-
    在线 工具 软件 下载 网站 官网 插件 免费 生成 制作 转换 转化 计算 查询 查看 批量 加密 解密 编码 解码 破解 原理 算法 实现
    代码 源码 函数 方法 命令 公式 快捷键 教程 示例 例子 详解 简介 介绍 入门 区别 比较 作用 用途 用法 使用 含义 意思 定义
    格式 规则 规范 标准 语法 长度 大小 位数 限制 对照 列表 大全 错误 报错 失败 问题 乱码 文件 图片 视频 文本 文字 字符
    中文 汉字 数据 前端 安全 什么 怎么 怎样 如何 为何 为啥 多少 哪 吗 是否 能否
  # By these, words describe someone and are no proper name.
  name_openings: 我 你 您 他 她 它 这 那个 现在 现任 第一个 最
  name_endings: 在 于 是 有 了
  not_in_names: >-
    的 谁 什么 怎么 哪 多少 平均 标准 退休 孩子 儿童 宝宝 男生 女生 卧底 现任 第一 最后
  roles: >-
    创始人 总统 总理 首相 主席 市长 校长 老板 作者 凶手 冠军 妻子 丈夫 父亲 母亲 儿子 女儿 总裁 省长 局长
    部长 书记 皇帝 皇后 君主 国王 国务卿 领导人 领导者 成员
