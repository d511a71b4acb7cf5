import type { PluginFolder } from '../../compile/find-plugins';
import { SourceError } from '../../../shared/source-error';
import { suggest } from '../../../shared/suggest';
import type { AttributeError } from '../backend/attribute-error';
import type { Outline } from './outline';
import type { Code } from './syntax';

/** A mistake that lets a plugin load, but not work as its author meant. */
export class Slip extends SourceError {}

/** What the checks read of one plugin. */
export interface Subject {
  folder: PluginFolder;
  /** Its compiled script, with all that it imports. */
  script: Code;
  hasTexts?: boolean;
  /** Unset if it has none, or one that did not load. */
  backend?: Outline;
  /** The text of a back end that is a module of ours. */
  backendText?: string;
}

/** An `AttributeError` is about the back end, and gets its line there. */
export type Check = (subject: Subject) => Iterable<Slip | AttributeError | undefined>;

const lettersOf = (name: string): string => [...name].sort().join('');

/** Offers the known name that `given` is a misspelling of. A short name must be closer than a long one. */
export function nearMiss(given: string, known: string[]): string {
  if (known.includes(given)) return '';
  const withSameLetters = known.filter((name) => lettersOf(name) === lettersOf(given));
  return suggest(given, withSameLetters, 2) || suggest(given, known, Math.min(given.length / 3, 2));
}

/** The nearest of some names, or else all of them. */
export const offer = (given: string, known: string[]): string =>
  suggest(given, known, 2) || ` Use one of: ${known.join(', ')}.`;
