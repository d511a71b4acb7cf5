import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const packageFile = (path) => fileURLToPath(new URL(`../node_modules/${path}`, import.meta.url));

export const readPackageFile = (path) => readFileSync(packageFile(path), 'utf8');
