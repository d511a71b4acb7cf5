import type { CheckedBackend, EndpointAttributes, SpiceBackend } from '../backend/types';
import { listTriggers } from '../engine/triggers';

export interface EndpointOutline extends Pick<EndpointAttributes, 'to' | 'from' | 'headers' | 'post_body'> {
  /** Its key in `alt_to`. Unset for the back end's own. */
  key?: string;
}

/** What the checks need of a back end, as data that can pass between threads. */
export interface Outline extends Pick<SpiceBackend, 'call' | 'call_type'> {
  kind: CheckedBackend['kind'];
  triggers: ReturnType<typeof listTriggers>;
  /** Whether any query can reach it, by a trigger or a sentence. */
  isAsked: boolean;
  /** The source of `handle`. */
  handle?: string;
  endpoints: EndpointOutline[];
  /** Whether it has `show`, and so needs no callback. */
  shows?: boolean;
}

function outlineEndpoint(
  { to, from, headers, post_body }: EndpointAttributes,
  key?: string,
): EndpointOutline {
  return { key, to, from, headers, post_body };
}

export function outlineOf(backend: CheckedBackend): Outline {
  const { kind, attributes } = backend;
  const shared = {
    kind,
    triggers: listTriggers(backend),
    isAsked: Boolean(attributes.handle),
    handle: attributes.handle?.toString(),
  };
  if (kind === 'goodie') return { ...shared, endpoints: [] };
  const { call, call_type, show, alt_to = {} } = attributes;
  const others = Object.entries(alt_to).map(([key, endpoint]) => outlineEndpoint(endpoint, key));
  return {
    ...shared,
    call,
    call_type,
    shows: Boolean(show),
    endpoints: [outlineEndpoint(attributes), ...others],
  };
}
