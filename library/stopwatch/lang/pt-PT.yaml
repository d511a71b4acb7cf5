# Model-written. Only where Portugal's words differ from Brazil's.
texts: { name: Cronómetro, reset: Repor }
