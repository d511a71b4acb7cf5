// An API's reply does not say what the reader asked. A back end adds that to its call, where the script reads it.

/** The last argument of a call. The endpoint's `from` must leave it out, so that it does not go upstream. */
export const packAsked = <Asked extends object>(asked: Asked, query: string): string =>
  JSON.stringify({ ...asked, query });

const squeeze = (query: string): string => query.replace(/\s/g, '');

/** In a script: what the back end packed. A page may hold several bars, so it goes by this bar's query. */
export function unpackAsked<Asked>(plugin: string): Asked | undefined {
  return [...document.scripts]
    .filter(({ src }) => src.includes(`/js/spice/${plugin}/`))
    .map(({ src }) => decodeURIComponent(src.slice(src.lastIndexOf('/') + 1)))
    .filter((argument) => argument.startsWith('{'))
    .map((argument) => JSON.parse(argument) as Asked & { query: string })
    .find(({ query }) => squeeze(query) === squeeze(DDG.get_query()));
}
