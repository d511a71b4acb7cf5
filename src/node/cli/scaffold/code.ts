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

/** The name's words, with the signs that a sentence gives a meaning escaped. */
const asSentence = (words: string): string => words.replace(/[()[\]{}<>|;\\]/g, '\\$&');

const yamlText = (text: string): string => `'${text.replaceAll("'", "''")}'`;

export const languageFile = (
  { trigger, title }: Names,
  texts = '',
): string => `# How people ask. (a|b) is one of them, [a] is optional, and {topic} is a slot of the back end.
sentences:
  - ${yamlText(`${asSentence(trigger)} [for|in|of] {topic}`)}
  - ${yamlText(`{topic} ${asSentence(trigger)}`)}

# What the card says.
texts:
  name: ${yamlText(title.replace(/'/g, "''").replace(/[{}]+/g, "'$&'"))}
${texts}
# spice test runs these.
examples:
  ${yamlText(`please show me ${trigger} for dover`)}: { topic: dover }
never:
  - ${yamlText(trigger)}
`;

const SLOTS = `  // What reads each {name} in the sentences of lang/en.yaml. The kit also has number, place, date and more.
  slots: { topic: text({ trim: true }) },`;

const spice = (members: string): string => `export default defineSpice({
${SLOTS}
  // Your API's address. $1 is what handle returns.
  to: 'https://api.example.org/search?q=$1',
  proxy_cache_valid: '200 1h',
  // Return nothing to give no answer.
  handle: ({ slots }) => slots.topic,
${members}
});
`;

const imports = (define: string, kit = 'text'): string =>
  `import { ${kit} } from 'spice-runtime/kit';\nimport { ${define} } from 'spice-runtime/server';\n\n`;

export const spiceBackend = (): string => imports('defineSpice') + spice('  wrap_jsonp_callback: true,');

/** What a Goodie's `handle` or a `show` returns for some `results`. */
const tilesOf = (plan: Plan): string => `    return {
      structured_answer: {
        name: t('name'),
        data: results.map((result) => ({
${lines(Object.entries(plan.starter.fields), 10, ',')}
        })),
        templates: ${templates(plan, (file) => `'DDH.${plan.name}.${file}'`)},
      },
    };`;

export const showBackend = (plan: Plan): string =>
  imports('defineSpice') +
  (plan.typed ? resultType(plan) : '') +
  spice(`  // Runs on the server with the API's response. Only what it returns reaches the browser.
  show({ results }${plan.typed ? ': { results?: Result[] }' : ''}, { t }) {
    if (!results?.length) return;
${tilesOf(plan)}
  },`);

export const goodieBackend = (
  name: string,
  mounts: boolean,
): string => `${imports('defineGoodie', 'result, text')}export default defineGoodie({
${SLOTS}
  // Return nothing to give no answer.
  handle({ slots: { topic }, t }) {
    const data = { title: topic.toUpperCase(), subtitle: t('capitals', { topic })${mounts ? ', topic' : ''} };
    return result(t('name'), data${mounts ? `, { content: 'DDH.${name}.field' }` : ''});
  },
});
`;

export const FIELD = `<label class="needs-script">
  {{t "field"}}
  <input class="frm__input" name="topic" value="{{topic}}" autocomplete="off">
</label>
`;

export const mountScript = (
  typed: boolean,
): string => `${typed ? "import type { Mount } from 'spice-runtime';\n\n" : ''}// Runs in the reader's browser once the answer shows. update draws the same templates again.
export const mount${typed ? ': Mount<object>' : ''} = (root, { update, t }) => {
  root.addEventListener('input', () => {
    const topic = root.querySelector('input')${typed ? '!' : ''}.value;
    update({ title: topic.toUpperCase(), subtitle: t('capitals', { topic }), topic });
  });
};
`;

/** A Goodie that shows the items of its own `data.json` in a chosen group. */
export const dataGoodieBackend = (
  plan: Plan,
): string => `${imports('defineGoodie')}${plan.typed ? resultType(plan) : ''}export default defineGoodie({
${SLOTS}
  // slots.topic is what was asked for. Return nothing to give no answer.
  handle({ share, t }) {
    const results${plan.typed ? ': Result[]' : ''} = JSON.parse(share('data.json'));
${tilesOf(plan)}
  },
});
`;
