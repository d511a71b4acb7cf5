function ring(audio: AudioContext): void {
  for (const delay of [0, 0.3, 0.6, 1.4, 1.7, 2]) {
    const tone = new OscillatorNode(audio, { frequency: 880 });
    tone.connect(new GainNode(audio, { gain: 0.2 })).connect(audio.destination);
    tone.start(audio.currentTime + delay);
    tone.stop(audio.currentTime + delay + 0.15);
  }
}

/** Rings, and puts `notice` in front of the page's title, for a reader who is in another tab. */
export function createAlarm(notice: string, signal: AbortSignal) {
  const prefix = `⏰ ${notice} ·`;
  let audio: AudioContext | undefined;

  function clear(): void {
    if (document.title.startsWith(prefix)) document.title = document.title.slice(prefix.length);
  }
  signal.addEventListener('abort', () => {
    clear();
    void audio?.close();
  });
  return {
    /** A browser allows sound only if it is set up when the reader acts. */
    arm: () => void (audio ??= new AudioContext()),
    raise() {
      document.title = `${prefix} ${document.title}`;
      if (audio) ring(audio);
    },
    clear,
  };
}
