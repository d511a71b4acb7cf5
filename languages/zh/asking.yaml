# How people ask a site's own glossary or FAQ. Model-written.
about_a_term: ['什么是*', '什么叫*', '*是什么', '*是什么意思', '*什么意思', '*的意思', '*的定义', '*的含义']
offer: 您要找的是这个吗？
