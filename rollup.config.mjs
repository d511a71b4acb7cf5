import { browserTypes, libraries, loader, main, variants } from './rollup/browser.mjs';
import gallery from './rollup/gallery.mjs';
import { node, nodeTypes } from './rollup/node.mjs';

const parts = { main, variants, loader, libraries, browserTypes, node, nodeTypes, gallery };

// `npm run build -- --environment ONLY:main` builds one part.
export default (process.env.ONLY?.split('+') ?? Object.keys(parts)).flatMap((name) => parts[name]);
