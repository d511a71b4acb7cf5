import { optional } from '../page/optional';

/** The full build brings its own; the others use the page's. */
export const getJQuery = (): JQueryStatic | undefined =>
  optional.jQuery ? optional.jQuery() : Reflect.get(window, 'jQuery');

/** Wraps elements for a plugin. With no jQuery on the page it is a plain array, which `[0]` reads too. */
export function wrap(...given: (Element | undefined)[]): JQuery {
  const elements = given.filter(Boolean) as HTMLElement[];
  return getJQuery()?.(elements) ?? (elements as unknown as JQuery);
}
