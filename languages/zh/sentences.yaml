# What every Chinese sentence shares. Model-written.

before:
  - (你好|您好|请问|请|麻烦|麻烦你)
  - (帮我|帮忙|给我|告诉我|我想知道|我想|我要|我需要)
  - (能不能|可不可以|可以|你能|你知道)
  - (查一下|查查|查询|看一下|看看)

after:
  - (吗|呢|啊|呀|吧|好吗|可以吗|谢谢)

rules:
  what_is: 是多少|是什么|是几
  now: 现在|目前|当前

pointers: 在 到 从
