import createPurify from 'factory:dompurify';
import type { DOMPurify } from 'dompurify';
import { ATTRIBUTES, DROPPED, ELEMENTS } from '../../../shared/gate/allowed';
import type { Parser } from './parse';

/** For a browser with no `setHTML`. */
export function purifyParser(): Parser {
  const purify = createPurify<DOMPurify>();
  purify.setConfig({
    RETURN_DOM: true,
    FORCE_BODY: true,
    ALLOWED_TAGS: Object.values(ELEMENTS).flatMap((names) => [...names]),
    ALLOWED_ATTR: [...ATTRIBUTES],
    FORBID_CONTENTS: [...DROPPED],
    // Links and names are left to the policy, which treats the output of both parsers alike.
    ALLOW_UNKNOWN_PROTOCOLS: true,
    SANITIZE_DOM: false,
  });
  return (html) => purify.sanitize(html, { RETURN_DOM: true }) as Element;
}
