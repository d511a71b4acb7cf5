import createPurify from 'factory:dompurify';
import type { DOMPurify } from 'dompurify';
import { ATTRIBUTES, DROPPED, ELEMENTS } from './allowed';

type Parser = (html: string) => Element;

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

function purifyParser(): Parser {
  const purify = createPurify<DOMPurify>();
  purify.setConfig({
    RETURN_DOM: true,
    FORCE_BODY: true,
    ALLOWED_TAGS: [...ELEMENTS],
    ALLOWED_ATTR: [...ATTRIBUTES],
    FORBID_CONTENTS: [...DROPPED],
    // Links and names are left to the policy, which treats the output of both parsers alike.
    ALLOW_UNKNOWN_PROTOCOLS: true,
    SANITIZE_DOM: false,
  });
  return (html) => purify.sanitize(html, { RETURN_DOM: true }) as Element;
}

let parser: Parser | undefined;

/** Parses HTML, less all that can run, into an element of a document that loads nothing. */
export const parseInert: Parser = (html) =>
  (parser ??= 'setHTML' in Element.prototype ? browserParser() : purifyParser())(html);
