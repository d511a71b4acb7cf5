# Model-written.
sentences:
  - (<make>|随机|在线) [个|{count} 个] [随机 [的]] <uuid>
  - '[在线|随机] <uuid> [在线|随机] 生成 [器|工具] [在线]'
rules:
  uuid: (uuid|guid) [[v] {version}]|uuidv {version}
texts:
  name: UUID
  v4: UUID 第 4 版：随机
  v7: UUID 第 7 版：按时间排序
  again: 重新生成
examples:
  生成三个uuid v7: { count: 3, version: '7' }
  uuid在线生成: { count: null }
never: [uuid是什么, java生成uuid, uuid会重复吗]
