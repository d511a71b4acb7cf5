import { formatDuration } from '../../ddg/numbers';
import { translate } from '../../page/strings';
import { sanitize } from '../../render/gate/gate';
import { renderTemplate } from '../../render/registry';
import { closest } from '../dom';
import { createSound, playSound } from './sound';

const sounds = new WeakMap<Element, HTMLAudioElement>();

function connect(button: HTMLElement): HTMLAudioElement {
  const sound = createSound(button.dataset.url ?? '');
  const time = button.parentElement?.querySelector('.audio-controls__time');
  const reflect = () => {
    if (!button.isConnected) sound.pause();
    const isPlaying = !sound.paused && !sound.error;
    button.classList.toggle('is-playing', isPlaying);
    button.ariaPressed = String(isPlaying);
    button.style.setProperty('--progress', String(sound.ended ? 0 : sound.currentTime / sound.duration || 0));
    if (time && sound.currentTime) time.textContent = formatDuration(sound.currentTime * 1000);
    const error = button.querySelector('.play-btn__err');
    if (error) error.textContent = sound.error && translate('Cannot play');
  };
  for (const type of ['play', 'pause', 'timeupdate', 'error']) sound.addEventListener(type, reflect);
  sounds.set(button, sound);
  return sound;
}

function soundOf(button: HTMLElement): HTMLAudioElement {
  const sound = sounds.get(button);
  return sound && !sound.error ? sound : connect(button);
}

/** Listens while capturing, so that a plugin's own handler that calls `play()` finds the sound started. */
export function handlePlayButtons(root: HTMLElement): void {
  const toggle = (event: Event) => {
    const button = closest(event, '.js-play-btn');
    const sound = button && soundOf(button);
    if (sound?.paused) playSound(sound);
    else sound?.pause();
  };
  root.addEventListener('click', toggle, true);
}

/** A round button that plays a sound. */
export class PlayButton {
  readonly #button: HTMLElement;

  /** Inserts a button for `url` after an element, or adopts the `play_button` in `$el`. */
  constructor({ url, after, $el }: { url?: string; after?: ArrayLike<Element>; $el?: ArrayLike<Element> }) {
    const button = $el?.[0] ?? sanitize(renderTemplate('play_button', { url })).firstElementChild!;
    after?.[0]?.after(button);
    this.#button = button as HTMLElement;
  }

  play(): void {
    playSound(soundOf(this.#button));
  }
}
