import type { Caller } from '../page/caller';
import { createCallElement, deliver, fetchCall } from '../page/calls';
import { attempt, OptionError, report } from '../page/errors';
import { whenEnded } from '../page/lifetime';
import { createScript, createStylesheet } from '../page/load';
import { imageUrl, isCallPath, resolveServerPath } from '../page/urls';

/** Libraries on DuckDuckGo's site that the browser's own audio replaces. */
const NOT_NEEDED = /^\/?soundmanager2\//;

let lastInOrder: Promise<unknown> = Promise.resolve();

function followUp(caller: Caller, path: string, inOrder?: boolean): HTMLScriptElement {
  const lifetime = caller.lifetime();
  const done = Promise.all([fetchCall(path, lifetime), inOrder && lastInOrder]).then(
    ([reply]) => lifetime.aborted || attempt(caller.name, 'a callback', () => deliver(reply)),
    (cause) =>
      lifetime.aborted || report(caller.name, new OptionError('nrj', `failed: ${cause}. Check the path.`)),
  );
  if (inOrder) lastInOrder = done;
  return document.body.appendChild(createCallElement(path, lifetime));
}

function addUntilCleared<Tag extends Element>(caller: Caller, tag: Tag): Tag {
  document.head.append(tag);
  whenEnded(caller.lifetime(), () => tag.remove());
  return tag;
}

/** Loads a script, or makes a follow-up call. */
export function nrj(caller: Caller, url: string, inOrder?: boolean): HTMLScriptElement {
  if (isCallPath(url)) return followUp(caller, url, inOrder);
  const script = createScript(resolveServerPath(url), NOT_NEEDED.test(url) ? 'text/plain' : '');
  return addUntilCleared(caller, Object.assign(script, { async: !inOrder }));
}

/** Loads a stylesheet. */
export const nrc = (caller: Caller, url: string): HTMLLinkElement =>
  addUntilCleared(caller, createStylesheet(resolveServerPath(url)));

/** Makes an image. */
export function nur(
  _: unknown,
  title: string,
  src: string,
  height?: number,
  width?: number,
): HTMLImageElement {
  const image = Object.assign(new Image(), { title: title ?? '', alt: '', referrerPolicy: 'no-referrer' });
  if (height && width) Object.assign(image, { height, width });
  if (src) image.src = imageUrl(src);
  return image;
}
