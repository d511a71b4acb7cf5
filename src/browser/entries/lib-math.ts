import loadMath from 'factory:mathjs';

/** Plugins were written for math.js 3, and run again for each query. */
function createMath() {
  const math = loadMath<{ evaluate: unknown; createUnit(...given: unknown[]): unknown }>();
  const createUnit = (name: string, definition: unknown, options?: object) =>
    math.createUnit(name, definition, { override: true, ...options });
  return { ...math, eval: math.evaluate, createUnit };
}

Object.assign(document.currentScript!, { library: createMath });
