// What the gallery's page reads below /_gallery/. It ships with its server, so none of this is public.
import type { PlannedAnswer } from './protocol';
import type { Texts } from './text/translate';

/** `record` and `offline` are the flags of the same names. */
export type Mode = 'live' | 'record' | 'offline';

export interface Problem {
  /** The plugin's path. */
  plugin?: string;
  message: string;
  /** Relative to the plugins' folder. */
  file?: string;
  line?: number;
  /** The lines around `line`, and the number of the first. */
  excerpt?: { start: number; lines: string[] };
}

export interface Listing {
  /** More queries to try. */
  queries?: string[];
  slug: string;
  title: string;
  section: string;
  about?: string;
  sample?: 'real' | 'model-written';
  query: string;
}

export interface Catalog {
  examples: Listing[];
  hasPlayground: boolean;
  /** Absent from the static gallery. */
  server?: { mode: Mode; revision: string; problems: Problem[] };
}

export interface SourceFile {
  /** Relative to the plugins' folder. */
  path: string;
  /** An `answer` is what a Goodie's back end returned, as JSON. */
  role: 'script' | 'template' | 'stylesheet' | 'sample' | 'answer' | 'backend' | 'sentences';
  /** What a script that imports compiles to. The playground has no bundler, so it runs this and cannot edit the script. */
  bundle?: string;
  text: string;
}

export interface SampleReply {
  /** The start of the call paths that it answers. */
  prefix: string;
  callback?: string;
  /** The path of its sample. With none, the call fails. */
  file?: string;
}

export interface ExamplePlugin {
  name: string;
  path: string;
  kind: 'spice' | 'goodie';
  /** The paths of its files, and of its parent's, in the order that they compile. */
  files: string[];
  texts?: Texts['messages'];
}

/** All that the page needs to show an example with no server. */
export interface Example {
  query: string;
  answers: PlannedAnswer[];
  replies: SampleReply[];
  plugins: ExamplePlugin[];
  files: SourceFile[];
}

/** What a back end made of a query. */
export interface Verdict {
  /** The plugin's path. */
  plugin: string;
  name: string;
  triggers: string;
  /** How its trigger fired or which sentence matched, if either did. */
  fired?: string;
  /** What the sentence's slots read, as JSON. Unset for a trigger. */
  slots?: string;
  /** Whether its answer is made by `show`. */
  shows?: boolean;
  call?: string;
  /** Why it gave no answer, though its trigger fired. */
  refusal?: string;
  problem?: Problem;
  warnings: Problem[];
}

/** What became of a query. */
export interface Verdicts {
  verdicts: Verdict[];
  /** If no plugin fired, why not. */
  silence?: string;
}

/** How a call to the proxy was last answered. */
export interface CallReport {
  /** The plugin's path. */
  plugin: string;
  /** The upstream's, with keys hidden. */
  url: string;
  summary: string;
  failed?: boolean;
  /** Set when a sample stood in: which one, and why. */
  standIn?: string;
}
