import { runInNewContext } from 'node:vm';
import terser from '@rollup/plugin-terser';
import { rollup } from 'rollup';
import { expect, test } from 'vitest';
import { withCompileHints } from '../../rollup/compile-hints.mjs';

const LONG = `'${'long '.repeat(20)}'.length`;

async function build(body, called) {
  const bundle = await rollup({
    input: 'x',
    treeshake: false,
    plugins: [{ resolveId: (id) => id, load: () => body }],
  });
  const plugins = withCompileHints(terser({ compress: false, mangle: false }), called);
  const [{ code }] = (await bundle.generate({ format: 'iife', plugins })).output;
  const run = (script) => runInNewContext(`var result; ${script}; JSON.stringify(result)`);
  expect(run(code)).toBe(run(`(function () { 'use strict'; ${body} })()`));
  return code;
}

test('a listed function is put in parentheses, and can still be called before its declaration', async () => {
  const code = await build(
    `result = [twice(2), half(2)];
     function twice(n) { return inner([n].map((m) => m)[0]); function inner(m) { return m * 2; } }
     function half(n) { return n / 2; }`,
    ['twice', 'twice/inner', 'twice/map()', 'gone'],
  );
  expect(code).toContain('twice=(function(n){var inner=(function(m)');
  expect(code).toContain('map((m=>m))');
  expect(code).toContain('function half(n)');
});

test('a long arrow becomes a function, unless it needs the `this` or `arguments` around it', async () => {
  const code = await build(
    `const object = ({ a }, b = 1, ...c) => ({ a, b, c, d: ${LONG} });
     const later = async (a) => { await a; return ${LONG}; };
     function outer() { return [() => this.a + ${LONG}, () => arguments[0] + ${LONG}].map((get) => get()); }
     result = [object({ a: 1 }, undefined, 2), typeof later().then, outer.call({ a: 1 }, 2)];`,
    ['outer'],
  );
  expect(code).toContain('object=function({a');
  expect(code).toContain('later=async function(a)');
  expect(code).toContain('()=>this.a');
});

test('a library moves to the head of the script, after its directive', async () => {
  const code = await build(
    `result = library(); function library() { return [this, '${'x'.repeat(9000)}']; }`,
    [],
  );
  expect(code).toContain('"use strict";function library()');
});
