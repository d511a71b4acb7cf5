import { typescript } from './typescript-packages.mjs';

/**
 * Only emits, one file at a time. `npm run typecheck` checks each half once, where the build would load every
 * library's types again for each bundle.
 */
export const emitTypeScript = (tsconfig, sourceMap = false) =>
  typescript({
    tsconfig,
    noEmit: false,
    noCheck: true,
    // The plugin turns `noResolve` off, so every package resolves to an empty module.
    paths: { '*': ['./types/side-effect.d.ts'] },
    lib: ['ES5'],
    types: [],
    sourceMap,
    inlineSources: sourceMap,
  });

/** The same for several bundles of one source, which is then emitted for the first of them alone. */
export function emitOnce(tsconfig, sourceMap) {
  const plugin = emitTypeScript(tsconfig, sourceMap);
  let hasStarted = false;
  return {
    ...plugin,
    buildStart(options) {
      if (!hasStarted || this.meta.watchMode) plugin.buildStart.call(this, options);
      hasStarted = true;
    },
  };
}
