import type { Settings } from '../../shared/settings';
import { translate } from '../../shared/strings';
import { imageUrl } from '../../shared/urls';
import { create } from './dom';

/** A tile whose picture failed says so, where the picture would be. */
function noteFailure(image: Element, hasFailed: boolean, settings: Settings): void {
  const frame = image.closest('.tile__media, .tile--img__media');
  frame?.querySelector('.tile__failed')?.remove();
  if (hasFailed) frame?.append(create('span', 'tile__failed', translate(settings, 'Could not load')));
}

/** Marks pictures as they load or fail, so that the stylesheet can show a placeholder and no broken icon. */
export function handlePictures(root: HTMLElement, settings: Settings): void {
  const settle = ({ target: image, type }: Event) => {
    if (!(image instanceof HTMLImageElement)) return;
    const src = image.getAttribute('src');
    // A picture that a plugin's script wrote has not passed the gate, and may name a proxy that is not there.
    const mended = type === 'error' && imageUrl(settings, src);
    if (mended && mended !== src) return void (image.src = mended);
    image.classList.toggle('is-broken', type === 'error');
    image.classList.toggle('is-loaded', type === 'load');
    noteFailure(image, type === 'error', settings);
  };
  root.addEventListener('load', settle, true);
  root.addEventListener('error', settle, true);
}
