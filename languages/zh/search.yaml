# What a search of full text ignores. Model-written.
stop_words: >-
  的 了 吗 呢 吧 啊 是 在 和 与 或 我 你 他 她 它 们 这 那 么 什 怎
