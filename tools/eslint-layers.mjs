// Keeps imports running one way. ESLint's own rule compares an import's text, so it cannot tell two files of one name
// apart, and it passes over `import()`.
import { dirname, relative, resolve, sep } from 'node:path';

const ROOT = resolve(import.meta.dirname, '..');

const oneWayRule = {
  meta: { type: 'problem', schema: [{ type: 'array', items: { type: 'string' } }] },
  create(context) {
    const [forbidden] = context.options;
    function check({ source }) {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const target = relative(ROOT, resolve(dirname(context.filename), source.value)).replaceAll(sep, '/');
      const layer = forbidden.find((path) => target === path || target.startsWith(`${path}/`));
      if (!layer) return;
      const message = `This file's layer may not import ${layer}. Move what both need to a lower layer.`;
      context.report({ node: source, message });
    }
    return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check };
  },
};

const plugins = { layers: { rules: { 'one-way': oneWayRule } } };

/** A layer is the path of a folder, or of a TypeScript file without its extension. */
export const mayNotImport = (layer, others) => ({
  files: [`${layer}/**`, `${layer}.ts`],
  plugins,
  rules: { 'layers/one-way': ['error', others] },
});

/** Each of `layers` may import only those before it, and nothing from `outside`. */
export const oneWay = (layers, outside) =>
  layers.map((layer, index) => mayNotImport(layer, [...layers.slice(index + 1), ...outside]));
