// What perl/host.pl and its workers are asked, and what they reply.
import type { WordKind } from '../server/backend/types';

/** Runs a package's handle, or with no package, matches the patterns. */
export interface Question {
  query: string;
  package?: string;
  remainder?: string;
  trigger?: string;
  loc?: object;
  lang?: object;
}

export interface Failure {
  /** As Perl words it. */
  error: string;
  /** The last line of the plugin's module that was reached. */
  line?: number | null;
  /** The CPAN modules for want of which it did not load. */
  missing?: string[];
}

export type Reply<Value> = ({ value: Value } | Failure) & {
  /** Whether a handle read the reader's time zone. */
  hasReadZone?: boolean;
};

/** What a module declares. */
export interface Declaration {
  attributes: Record<string, unknown>;
  words: { [kind in WordKind]?: string[] };
  hasPatterns: boolean;
  hasHandle: boolean;
}

export type PatternHit = { package: string } & (
  { trigger: string; matches: (string | number | null)[] } | Failure
);
