// SearXNG has few threads, so the relay may answer a picture with "not yet". This asks again once it is ready.
const answers = document.querySelector('#results > spice-answers');
const relay = new URL('..', import.meta.url).href;
const PAUSE_MS = 250;
const MOST_PAUSES = 60;
/** Each of SearXNG's processes may say "not yet" once. */
const MOST_TRIES = 8;
const tries = new WeakMap();

async function isReady({ src, referrerPolicy }) {
  for (let pauses = 0; pauses < MOST_PAUSES; pauses++) {
    const { status, ok } = await fetch(src, { method: 'HEAD', cache: 'no-store', referrerPolicy });
    if (status !== 202) return ok;
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  }
  return false;
}

const mayBeWaiting = (picture) =>
  picture instanceof HTMLImageElement &&
  picture.src.startsWith(relay) &&
  picture.src.includes('/iu/?') &&
  (tries.get(picture) ?? 0) < MOST_TRIES;

async function loadAgain(picture) {
  const { src } = picture;
  tries.set(picture, (tries.get(picture) ?? 0) + 1);
  const ready = await isReady(picture).catch(() => false);
  // A map drops the tiles that have left its view.
  if (picture.src !== src) return;
  if (ready) return picture.setAttribute('src', picture.getAttribute('src'));
  tries.set(picture, MOST_TRIES);
  picture.dispatchEvent(new Event('error'));
}

function holdBack(event) {
  if (!mayBeWaiting(event.target)) return;
  // The bar and the map would take it as broken for good.
  event.stopPropagation();
  loadAgain(event.target);
}

answers.addEventListener('error', holdBack, true);
for (const picture of answers.querySelectorAll('img'))
  if (picture.complete && !picture.naturalWidth && mayBeWaiting(picture)) loadAgain(picture);
