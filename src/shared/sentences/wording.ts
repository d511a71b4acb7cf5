import type { Message } from '../text/translate';
import type { Pattern } from './pattern';

/** Something in a language file, and where it is. */
export interface Written {
  file: string;
  line: number;
  text: string;
}

export interface Sentence {
  pattern: Pattern;
  /** Whether its doubtful readings count. Default: those that it leaves no doubt about. */
  sure?: boolean;
  /** It is tried only if this setting of its plugin is `true`. */
  setting?: string;
}

export interface WrittenSentence extends Written, Sentence {
  /** Fixed values that it adds to the slots. */
  set: Record<string, unknown>;
}

/** All that a plugin says and understands in one language. */
export interface Wording {
  sentences: WrittenSentence[];
  texts: Record<string, Message>;
  /** Sets of words for its slots, the language's own among them. */
  words: Map<string, Set<string>>;
  /** Queries, each with the slots that it must give. */
  examples: (Written & { slots: Record<string, unknown> })[];
  never: Written[];
  /** The files that it comes from: the plugin's own, and then an operator's. */
  files: string[];
}
