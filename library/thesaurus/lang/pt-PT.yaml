# Model-written. Only where Portugal's words differ from Brazil's.
texts: { name: Sinónimos em inglês, synonyms: Sinónimos e palavras semelhantes }
