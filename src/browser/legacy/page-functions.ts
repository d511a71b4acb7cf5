import type { Caller } from '../page/caller';
import { createCallElement, deliver, fetchCall } from '../page/calls';
import { attempt, report } from '../page/errors';
import { OptionError } from '../../shared/option-error';
import { whenEnded } from '../page/lifetime';
import { createScript, createStylesheet, stylesheetHome } from '../page/load';
import { imageUrl, isCallPath, resolveServerPath } from '../../shared/urls';

/** Libraries on DuckDuckGo's site that the browser's own audio replaces. */
const NOT_NEEDED = /^\/?soundmanager2\//;

let lastInOrder: Promise<unknown> = Promise.resolve();

function followUp(caller: Caller, path: string, inOrder?: boolean): HTMLScriptElement {
  const lifetime = caller.lifetime();
  const done = Promise.all([fetchCall(caller, path, lifetime), inOrder && lastInOrder]).then(
    ([reply]) => lifetime.aborted || attempt(caller, 'a callback', () => deliver(caller, reply)),
    (cause) =>
      lifetime.aborted || report(caller, new OptionError('nrj', `failed: ${cause}. Check the path.`)),
  );
  if (inOrder) lastInOrder = done;
  return document.body.appendChild(createCallElement(caller.bar, path, lifetime));
}

function addUntilCleared<Tag extends Element>(caller: Caller, tag: Tag): Tag {
  (tag instanceof HTMLLinkElement ? stylesheetHome(caller.bar) : document.head).append(tag);
  whenEnded(caller.lifetime(), () => tag.remove());
  return tag;
}

/** Loads a script, or makes a follow-up call. */
export function nrj(caller: Caller, url: string, inOrder?: boolean): HTMLScriptElement {
  if (isCallPath(url)) return followUp(caller, url, inOrder);
  const script = createScript(
    caller.bar,
    resolveServerPath(caller.settings, url),
    NOT_NEEDED.test(url) ? 'text/plain' : '',
  );
  return addUntilCleared(caller, Object.assign(script, { async: !inOrder }));
}

/** Loads a stylesheet. */
export const nrc = (caller: Caller, url: string): HTMLLinkElement =>
  addUntilCleared(caller, createStylesheet(caller.bar, resolveServerPath(caller.settings, url)));

/** Makes an image. */
export function nur(
  { settings }: Caller,
  _: unknown,
  title: string,
  src: string,
  height?: number,
  width?: number,
): HTMLImageElement {
  const image = Object.assign(new Image(), { title: title ?? '', alt: '', referrerPolicy: 'no-referrer' });
  if (height && width) Object.assign(image, { height, width });
  if (src) image.src = imageUrl(settings, src);
  return image;
}
