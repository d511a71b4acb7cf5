// Modules that the build makes: see rollup/.

/** A library's source inside a function: it is evaluated when called. */
declare module 'factory:*' {
  const load: <Library>() => Library;
  export default load;
}
