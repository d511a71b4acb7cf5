import type { Meta, TemplateOptions } from 'spice-runtime';

interface Copyable {
  /** Adds a copy button. */
  copy?: boolean;
  /** What the button copies, where the text is a formatted number. */
  plain?: string | number;
  /** Sets it in a fixed-width font. */
  code?: boolean;
}

export interface Fact extends Copyable {
  label: string;
  value: string;
}

/** The fields of the built-in `result` group. Others go to the plugin's own templates. */
export interface Result extends Copyable {
  /** The result itself. */
  title?: string;
  unit?: string;
  /** How the query was read. */
  subtitle?: string | string[];
  description?: string;
  facts?: Fact[];
  [field: string]: unknown;
}

/** What a `handle` returns for a result under the tab `name`. */
export const result = (name: string, data: Result, options: TemplateOptions = {}, meta: Meta = {}) => ({
  answer: [data.title, data.unit].filter(Boolean).join(' '),
  structured_answer: { name, data, meta, templates: { group: 'result', options } },
});
