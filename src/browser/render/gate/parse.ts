import { optional } from '../../page/optional';

export type Parser = (html: string) => Element;

function browserParser(): Parser {
  // With no lists it removes only what can run. The default configuration would drop classes and images too.
  const sanitizer = new Sanitizer({ comments: false });
  const inert = document.createElement('template').content.ownerDocument;
  return (html) => {
    const holder = inert.createElement('div') as Element as Element & {
      setHTML(html: string, options: object): void;
    };
    holder.setHTML(html, { sanitizer });
    return holder;
  };
}

let parser: Parser | undefined;

/** Parses HTML, less all that can run, into an element of a document that loads nothing. */
export const parseInert: Parser = (html) =>
  (parser ??= 'setHTML' in Element.prototype ? browserParser() : optional.purifyParser!())(html);
