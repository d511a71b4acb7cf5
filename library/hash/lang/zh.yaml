# Model-written.
sentences:
  - '[计算|求] {algorithm} [<kind>] {text}'
  - '[计算|求] {text} 的 {algorithm} [<kind>] [<what_is>]'
  - '[把|将|对] {text} (用|进行|<into>) {algorithm} [<kind>]'
  - 空字符串的 {algorithm} [<kind>] [<what_is>]
rules:
  kind: 加密|值|(哈希|散列) [值]|摘要
lists:
  algorithm:
    MD5: md 5
    SHA-1: sha[-] 1
    SHA-224: sha[-] 224
    SHA3-224: sha[-] 3 [-] 224
    SHA-256: sha[-] 256
    SHA3-256: sha[-] 3 [-] 256
    SHA-384: sha[-] 384
    SHA3-384: sha[-] 3 [-] 384
    SHA-512: sha[-] 512
    SHA3-512: sha[-] 3 [-] 512
    RIPEMD-160: ripemd[-] 160
words:
  talk: 哈希 散列 摘要 值 碰撞 校验 验证 签名 加盐 彩虹表 攻击 漏洞 可逆 证书 挖矿 修改
texts:
  name: 哈希
  subtitle: “{text}”的 {algorithm} 值（UTF-8）
examples:
  123456的md5值: { algorithm: MD5, text: { text: '123456' } }
  sha256 “你好”: { text: { text: 你好 } }
never: [md5加密, md5 解密, md5是什么, 文件的md5值, sha256 算法原理]
