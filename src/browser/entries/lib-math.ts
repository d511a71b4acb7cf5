import loadMath from 'factory:mathjs';

type Units = { UNITS: { rad: { prefixes: object } }; PREFIXES: Record<string, object> };

/** Plugins were written for math.js 3, and run again for each query. */
function createMath() {
  const math = loadMath<{ evaluate: unknown; createUnit(...given: unknown[]): unknown; Unit: Units }>();
  const { UNITS, PREFIXES } = math.Unit;
  // It knew `millirad`, where later ones know only `mrad`.
  UNITS.rad.prefixes = { ...PREFIXES.SHORT, ...PREFIXES.LONG };
  const createUnit = (name: string, definition: unknown, options?: object) =>
    math.createUnit(name, definition, { override: true, ...options });
  return { ...math, eval: math.evaluate, createUnit };
}

Object.assign(document.currentScript!, { library: createMath });
