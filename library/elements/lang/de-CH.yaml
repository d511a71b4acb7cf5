# Model-written. Switzerland writes ss for ß.
texts:
  forms:
    P: Als weisser Phosphor
