// An API's reply does not say what the reader asked. A back end adds that to its call, where the script reads it.

/** The last argument of a call. The endpoint's `from` must leave it out, so that it does not go upstream. */
export const packAsked = (asked: object): string => JSON.stringify(asked);

/** In a script: what the back end packed. Of several bars' calls, the runtime puts this one's first. */
export function unpackAsked<Asked>(plugin: string): Asked | undefined {
  const call = [...document.scripts].find(({ src }) => src.includes(`/js/spice/${plugin}/`));
  const argument = decodeURIComponent(call?.src.split('/').at(-1) ?? '');
  return argument.startsWith('{') ? JSON.parse(argument) : undefined;
}
