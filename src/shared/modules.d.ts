/** The precompiled templates of `templates/`, by file name. The build makes these modules. */
declare module 'templates:*' {
  const createTemplates: (
    escape: (value: unknown) => string,
    helper: (name: string, context: never, args: unknown[]) => unknown,
    templates: object,
  ) => Record<string, (context?: unknown) => string>;
  export default createTemplates;
}
