// The rules are beside the packages that they import.
export { default } from './tools/eslint-rules.mjs';
