import { queryLifetime, whenEnded } from '../../page/lifetime';
import { audioUrl } from '../../page/urls';

let playing: HTMLAudioElement | undefined;

/** A sound that loads when played, silences any other, and stops when the answers are cleared. */
export function createSound(url: string): HTMLAudioElement {
  const sound = Object.assign(new Audio(), { preload: 'none', src: audioUrl(url) });
  sound.addEventListener('play', () => {
    if (playing !== sound) playing?.pause();
    playing = sound;
  });
  whenEnded(queryLifetime(), () => sound.pause());
  return sound;
}

/** A sound that cannot play fires `error`, which is where its owner hears of it. */
export const playSound = (sound: HTMLAudioElement): void => void sound.play().catch(() => undefined);

const named = new Map<string, HTMLAudioElement>();

/** What `DDG.require('audio')` gives. */
export const audioPlayer = {
  play(name: string, url: string, { onfinish }: { onfinish?: () => void } = {}): void {
    audioPlayer.stop(name);
    const sound = Object.assign(createSound(url), { onended: onfinish ?? null });
    named.set(name, sound);
    playSound(sound);
  },
  stop(name: string): void {
    named.get(name)?.pause();
    named.delete(name);
  },
};
