import type { Meta } from '../answer/options';
import type { TemplateOptions } from '../answer/template-options';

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

/** What `result` gives. */
export interface ResultAnswer {
  answer: string;
  structured_answer: Record<string, unknown>;
}

/** What a `handle` or a `show` returns for a result under the tab `name`. */
export function result(
  name: string,
  data: Result,
  options: TemplateOptions = {},
  meta: Meta = {},
): ResultAnswer {
  return {
    answer: [data.title, data.unit].filter(Boolean).join(' '),
    structured_answer: { name, data, meta, templates: { group: 'result', options } },
  };
}
