sentences:
  - '[<ask>] {algorithm} [<kind>] [of|for] {text}'
  - '[<ask>] {algorithm} <kind> (of|for) {text}'
  - '[<ask>] {algorithm} [<kind>] [of|for] [an|the] empty string'
  - '[hash|convert] {text} (to|in|with|as|using) {algorithm} [<kind>]'
  - say: '{text} {algorithm} [<kind>]'
    set: { needsQuotes: true }

rules:
  ask: (<what_is>|calculate|compute|get|generate) [the]|the|hash
  kind: hash|sum|checksum|digest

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
  talk: >-
    hash hashes hashing hashed sum checksum checksums digest collision collisions attack attacks crack cracker cracking
    decrypt decrypter decryption encrypt encryption decode encode encoding decoding reverse lookup rainbow salt salted
    secure security insecure safe broken deprecated vulnerability vulnerabilities weak weakness check verify
    verification mining miner miners bitcoin certificate certificates fingerprint signature hmac rsa bits bytes output
    speed performance alternative alternatives mismatch stand stands full md5 sha1 sha-1 sha256 sha-256 sha512 url

texts:
  name: Hash
  subtitle: '{algorithm} of “{text}”, as UTF-8'

examples:
  what is the sha-256 hash of hello: { algorithm: SHA-256, text: { text: hello } }
  md5 'For Élise': { text: { text: For Élise } }
never: [md5 collision attack, sha256 in Python, is md5 secure]
