# Model-written. Switzerland writes ss for ß.
texts:
  food:
    semolina: Griess
