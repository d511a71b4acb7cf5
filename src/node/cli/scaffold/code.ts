import type { Group, Starter } from './groups';
import type { Names } from './name';
import { typeOf, type Result } from './sample';

export interface Plan extends Names {
  group: Group;
  starter: Starter;
  results: Result[];
  typed: boolean;
}

const literal = (text: string): string =>
  text.includes("'") ? JSON.stringify(text) : `'${text.replaceAll('\\', '\\\\')}'`;

const lines = (entries: [string, string][], indent: number, end: string): string =>
  entries.map(([key, code]) => `${' '.repeat(indent)}${key}: ${code}${end}`).join('\n');

function resultType({ results: [first] }: Plan): string {
  const members = Object.entries(first!).map(([key, value]): [string, string] => [key, typeOf(value)]);
  return `interface Result {\n${lines(members, 2, ';')}\n}\n\n`;
}

function templates(
  { group, starter: { template, options } }: Plan,
  reference: (file: string) => string,
): string {
  const all = [template && `${template.option}: ${reference(template.option)}`, options].filter(Boolean);
  return `{ group: '${group}'${all.length ? `, options: { ${all.join(', ')} }` : ''} }`;
}

export function script(plan: Plan): string {
  const { name, title, starter, typed } = plan;
  const namespace = /^\p{Nd}/u.test(name) ? `Spice['${name}']` : `Spice.${name}`;
  const parameter = typed ? 'response?: { results?: Result[] }' : 'response';
  return `${typed ? resultType(plan) : ''}// Runs in the reader's browser with the API's response, or with nothing if the API failed.
function ddg_spice_${name}(${parameter}) {
  if (!response?.results?.length) return Spice.failed('${name}');

  Spice.add({
    id: '${name}',
    name: ${literal(title)},
    // One item makes a card, and several make tiles.
    data: response.results,
    meta: { sourceName: 'Example', sourceUrl: 'https://example.org/' },
    // Gives each item the fields that the templates read.
    normalize: (result) => ({
${lines(Object.entries(starter.fields), 6, ',')}
    }),
    templates: ${templates(plan, (file) => `${namespace}.${file}`)},
  });
}
`;
}

export const spiceBackend = ({
  trigger,
}: Names): string => `import { defineSpice } from 'spice-runtime/server';

export default defineSpice({
  triggers: { startend: [${literal(trigger)}] },
  // The trigger must stand apart, and not be a piece of a name such as wiki.js.
  whole_words: true,
  // Your API's address. $1 is what handle returns.
  to: 'https://api.example.org/search?q=$1',
  wrap_jsonp_callback: true,
  proxy_cache_valid: '200 1h',
  // The remainder is the query without the trigger. Return nothing to give no answer.
  handle: ({ remainder }) => remainder || undefined,
});
`;

export const goodieBackend = ({
  trigger,
  title,
}: Names): string => `import { defineGoodie } from 'spice-runtime/server';

export default defineGoodie({
  triggers: { startend: [${literal(trigger)}] },
  // The trigger must stand apart, and not be a piece of a name such as wiki.js.
  whole_words: true,
  // The remainder is the query without the trigger. Return nothing to give no answer.
  handle({ remainder }) {
    if (!remainder) return;
    return {
      structured_answer: {
        name: ${literal(title)},
        data: { title: remainder.toUpperCase(), subtitle: \`In capitals: \${remainder}\` },
        templates: { group: 'text' },
      },
    };
  },
});
`;

/** A Goodie that shows the items of its own `data.json` in a chosen group. */
export const dataGoodieBackend = (plan: Plan): string => `import { defineGoodie } from 'spice-runtime/server';

${plan.typed ? resultType(plan) : ''}export default defineGoodie({
  triggers: { startend: [${literal(plan.trigger)}] },
  // The trigger must stand apart, and not be a piece of a name such as wiki.js.
  whole_words: true,
  // The remainder is the query without the trigger. Return nothing to give no answer.
  handle({ remainder, share }) {
    if (!remainder) return;
    const results${plan.typed ? ': Result[]' : ''} = JSON.parse(share('data.json'));
    return {
      structured_answer: {
        name: ${literal(plan.title)},
        data: results.map((result) => ({
${lines(Object.entries(plan.starter.fields), 10, ',')}
        })),
        templates: ${templates(plan, (file) => `'DDH.${plan.name}.${file}'`)},
      },
    };
  },
});
`;
