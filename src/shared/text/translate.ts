// Writes ICU messages. They are parsed on the server, so that a browser needs no parser.
import { remember } from '../kit/remember';
import { lookUp } from '../values';

/** Where a value goes. With no `as`, it is written as text. */
export interface Placeholder {
  name: string;
  as?: 'number' | 'date' | 'select' | 'cardinal' | 'ordinal';
  /** For `Intl.NumberFormat` or `Intl.DateTimeFormat`. */
  format?: object;
  cases?: Record<string, Message>;
  /** Taken from the value before it is written or counted. */
  offset?: number;
}

export type Message = string | (string | Placeholder)[];

/** A plugin's texts in one language. */
export interface Texts {
  /** How numbers and dates are written: `de-CH`. */
  locale: string;
  messages: Record<string, Message>;
}

/** Gives one of the plugin's `texts`, in the card's language. */
export interface Translate {
  (key: string, values?: Record<string, unknown>): string;
  /** The card's language, with the reader's region: `de-CH`. Give it to `Intl`, so that a card is in one language. */
  readonly locale: string;
}

type Arguments = [locale: string, options: object];
const numberFormat = remember((key) => new Intl.NumberFormat(...(JSON.parse(key) as Arguments)));
const dateFormat = remember((key) => new Intl.DateTimeFormat(...(JSON.parse(key) as Arguments)));
const pluralRules = remember((key) => new Intl.PluralRules(...(JSON.parse(key) as Arguments)));

function write(message: Message, values: Record<string, unknown>, locale: string): string {
  if (typeof message === 'string') return message;
  const fill = ({ name, as, format = {}, cases = {}, offset = 0 }: Placeholder): string => {
    const value = lookUp(values, name);
    if (value == null && as !== 'select') throw new Error(`needs the value "${name}"`);
    if (!as) return String(value);
    const key = JSON.stringify([locale, as === 'ordinal' ? { type: as } : format]);
    if (as === 'date') return dateFormat(key).format(value as Date);
    if (as === 'number') return numberFormat(key).format(Number(value) - offset);
    const chosen =
      as === 'select'
        ? lookUp(cases, String(value))
        : (cases[`=${value}`] ?? cases[pluralRules(key).select(Number(value) - offset)]);
    return write(chosen ?? cases.other!, values, locale);
  };
  return message.map((part) => (typeof part === 'string' ? part : fill(part))).join('');
}

export function createTranslate({ locale, messages }: Texts): Translate {
  const t = (key: string, values: Record<string, unknown> = {}) => {
    const message = lookUp(messages, key);
    if (message === undefined) throw new Error(`there is no text "${key}". Add it to texts in lang/en.yaml.`);
    try {
      return write(message, values, locale);
    } catch (cause) {
      throw new Error(`the text "${key}" ${(cause as Error).message}. Give it to t.`, { cause });
    }
  };
  return Object.assign(t, { locale });
}

/** `{{t "days" count=3}}` */
export const translateHelper =
  (t: Translate) =>
  (key: unknown, { hash }: { hash: Record<string, unknown> }): string =>
    t(String(key), hash);
