// Modules that the build makes: see rollup/.

/** A library's source inside a function: it is evaluated when called. */
declare module 'factory:*' {
  const load: <Library>() => Library;
  export default load;
}

/** The ES source of Handlebars' runtime, which bundles to half the size of its own build. */
declare module 'handlebars/lib/handlebars.runtime.js' {
  import Handlebars from 'handlebars';
  export default Handlebars;
}
