# Model-written. Switzerland writes ss for ß.
texts:
  greatestDivisor: Grösster gemeinsamer Teiler von {numbers}
