import type { Caller } from '../../page/caller';
import { whenEnded } from '../../page/lifetime';
import { audioUrl } from '../../../shared/urls';

let playing: HTMLAudioElement | undefined;

/** A sound that loads when played, silences any other, and stops when the answers are cleared. */
export function createSound({ settings, lifetime }: Caller, url: string): HTMLAudioElement {
  const sound = Object.assign(new Audio(), { preload: 'none', src: audioUrl(settings, url) });
  sound.addEventListener('play', () => {
    if (playing !== sound) playing?.pause();
    playing = sound;
  });
  whenEnded(lifetime(), () => sound.pause());
  return sound;
}

/** A sound that cannot play fires `error`, which is where its owner hears of it. */
export const playSound = (sound: HTMLAudioElement): void => void sound.play().catch(() => undefined);

const named = new Map<string, HTMLAudioElement>();

function stop(name: string): void {
  named.get(name)?.pause();
  named.delete(name);
}

/** What `DDG.require('audio')` gives. */
export const audioPlayer = (caller: Caller) => ({
  play(name: string, url: string, { onfinish }: { onfinish?: () => void } = {}): void {
    stop(name);
    const sound = Object.assign(createSound(caller, url), { onended: onfinish ?? null });
    named.set(name, sound);
    whenEnded(caller.lifetime(), () => named.get(name) === sound && named.delete(name));
    playSound(sound);
  },
  stop,
});
