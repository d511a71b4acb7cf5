let source = (): JQueryStatic | undefined => Reflect.get(window, 'jQuery');

/** The full build brings its own; the others use the page's. */
export function setJQuerySource(get: typeof source): void {
  source = get;
}

export const getJQuery = (): JQueryStatic | undefined => source();

/** Wraps elements for a plugin. With no jQuery on the page it is a plain array, which `[0]` reads too. */
export function wrap(...given: (Element | undefined)[]): JQuery {
  const elements = given.filter(Boolean) as HTMLElement[];
  return source()?.(elements) ?? (elements as unknown as JQuery);
}
