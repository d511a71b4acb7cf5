import type { Caller } from '../page/caller';
import { createSound, playSound } from '../view/audio/sound';

interface SoundOptions {
  id: string;
  url: string;
  onfinish?(): void;
  ontimeout?(): void;
  whileplaying?(): void;
}

function adaptSound(caller: Caller, { url, onfinish, ontimeout, whileplaying }: SoundOptions) {
  const audio = createSound(caller, url);
  const play = () => playSound(audio);
  const sound = {
    play,
    resume: play,
    pause: () => audio.pause(),
    stop() {
      audio.pause();
      audio.currentTime = 0;
    },
    // A sound is fetched when the reader plays it, not before.
    load: () => sound,
    get position() {
      return audio.currentTime * 1000;
    },
    get durationEstimate() {
      return audio.duration * 1000;
    },
  };
  audio.onended = () => onfinish?.call(sound);
  audio.onerror = () => (ontimeout ?? onfinish)?.call(sound);
  audio.ontimeupdate = () => audio.paused || whileplaying?.call(sound);
  return sound;
}

/** The part of SoundManager 2 that `Spice.render` plugins call, on the browser's own audio. */
export const soundManagerFor = (caller: Caller) =>
  class SoundManager {
    readonly #sounds = new Map<string, ReturnType<typeof adaptSound>>();

    beginDelayedInit(): void {}

    ontimeout(): void {}

    onready(ready: () => void): void {
      setTimeout(ready);
    }

    createSound(options: SoundOptions) {
      return this.#sounds.set(options.id, adaptSound(caller, options)).get(options.id);
    }

    getSoundById(id: string) {
      return this.#sounds.get(id);
    }

    play(id: string): void {
      this.#sounds.get(id)?.play();
    }

    stopAll(): void {
      for (const sound of this.#sounds.values()) sound.stop();
    }
  };
