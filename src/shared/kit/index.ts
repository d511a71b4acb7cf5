// The part of `spice-runtime/kit` that a plugin's script can import too.
export { remember } from './remember';
export { result, type Fact, type Result } from './result';
