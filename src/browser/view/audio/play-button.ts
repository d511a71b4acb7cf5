import { formatDuration } from '../../../shared/text/numbers';
import { translate } from '../../../shared/strings';
import type { Caller } from '../../page/caller';
import { closest } from '../dom';
import { createSound, playSound } from './sound';

const sounds = new WeakMap<Element, HTMLAudioElement>();

function connect(caller: Caller, button: HTMLElement): HTMLAudioElement {
  const sound = createSound(caller, button.dataset.url ?? '');
  const time = button.parentElement?.querySelector('.audio-controls__time');
  const reflect = () => {
    if (!button.isConnected) sound.pause();
    const isPlaying = !sound.paused && !sound.error;
    button.classList.toggle('is-playing', isPlaying);
    button.ariaPressed = String(isPlaying);
    button.style.setProperty('--progress', String(sound.ended ? 0 : sound.currentTime / sound.duration || 0));
    if (time && sound.currentTime) time.textContent = formatDuration(sound.currentTime * 1000);
    const error = button.querySelector('.play-btn__err');
    if (error) error.textContent = sound.error && translate(caller.settings, 'Cannot play');
  };
  for (const type of ['play', 'pause', 'timeupdate', 'error']) sound.addEventListener(type, reflect);
  sounds.set(button, sound);
  return sound;
}

function soundOf(caller: Caller, button: HTMLElement): HTMLAudioElement {
  const sound = sounds.get(button);
  return sound && !sound.error ? sound : connect(caller, button);
}

/** Starts a play button's sound. */
export const play = (caller: Caller, button: HTMLElement): void => playSound(soundOf(caller, button));

export function playOnClick(caller: Caller, event: Event): void {
  const button = closest(event, '.js-play-btn');
  const sound = button && soundOf(caller, button);
  if (sound?.paused) playSound(sound);
  else sound?.pause();
}
