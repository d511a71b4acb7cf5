import { json, type NewFile } from './files';
import type { Names } from './name';

/** What `spice new --data` writes for one kind of source. */
interface DataStarter {
  /** Settings, beside the name and the trigger that all have. */
  settings?: object;
  files: NewFile[];
  /** A query that it answers, and a text that then shows. */
  query: string;
  sees: string;
}

const TEXT = 'This is sample data. Put your own in its place.';

const table = ({ name, trigger }: Names): DataStarter => ({
  files: [
    {
      name: `${name}.csv`,
      about: 'a row for each answer; TSV and JSON Lines work too',
      text: `term,definition,aliases,url\nExample,${TEXT},sample; instance,https://example.org/\nSecond term,"A cell with a comma, like this one, goes in quotes.",,\n`,
    },
  ],
  query: `${trigger} example`,
  sees: TEXT,
});

const markdown = ({ trigger }: Names): DataStarter => ({
  settings: { full_text: false },
  files: [
    {
      name: 'example.md',
      about: 'a page for each answer',
      text: `---\naliases: [sample]\n---\n\n# Example\n\n${TEXT}\n\nA page answers to its title. To search its words too, set \`full_text\` in \`source.json\`.\n`,
    },
  ],
  query: `${trigger} example`,
  sees: TEXT,
});

/** A row of 13 fields, from those that are filled, by their number. */
const fatheadRow = (fields: Record<number, string>): string =>
  `${Array.from({ length: 13 }, (_, at) => fields[at + 1] ?? '').join('\t')}\n`;

const fathead = ({ trigger }: Names): DataStarter => ({
  settings: { needs_trigger: true },
  files: [
    {
      name: 'output.txt',
      about: 'an article or a redirect on each line, in 13 fields with tabs between',
      text:
        fatheadRow({
          1: 'Example',
          2: 'A',
          12: `<p>${TEXT}</p><pre><code>example()</code></pre>`,
          13: 'https://example.org/',
        }) + fatheadRow({ 1: 'Sample', 2: 'R', 3: 'Example' }),
    },
  ],
  query: `${trigger} example`,
  sees: TEXT,
});

const longtail = ({ trigger }: Names): DataStarter => ({
  files: [
    {
      name: 'output.xml',
      about: 'the documents to search',
      text: `<?xml version="1.0" encoding="UTF-8"?>
<add allowDups="true">
  <doc>
    <field name="title">How do I replace the sample data?</field>
    <field name="paragraph"><![CDATA[<p>${TEXT}</p>]]></field>
    <field name="source">https://example.org/</field>
  </doc>
</add>
`,
    },
  ],
  query: `${trigger} replacing samples`,
  sees: TEXT,
});

function cheatSheet({ name, title }: Names): DataStarter {
  // A sheet answers to its file's name, and none may take the name of the settings or the cases.
  const file = /^(source|cases|package|tsconfig)$/.test(name) ? `my-${name}` : name.replaceAll('_', '-');
  const sheet = {
    id: `${file.replaceAll('-', '_')}_cheat_sheet`,
    name: title,
    description: TEXT,
    template_type: 'keyboard',
    section_order: ['Files'],
    sections: {
      Files: [
        { key: '[Ctrl] [O]', val: 'Open a file' },
        { key: '[Ctrl] [S]', val: 'Save it' },
      ],
    },
  };
  return {
    settings: { name: undefined, triggers: undefined },
    files: [{ name: `${file}.json`, about: 'one sheet; add more beside it', text: json(sheet) }],
    query: `${file.replaceAll('-', ' ')} cheat sheet`,
    sees: 'Open a file',
  };
}

export const DATA_STARTERS = { table, markdown, fathead, longtail, 'cheat-sheet': cheatSheet };

export type DataKind = keyof typeof DATA_STARTERS;

/** The files of a new data source, and a query that it answers. */
export function sourceFiles(names: Names, kind: DataKind): { files: NewFile[]; query: string } {
  const { settings, files, query, sees } = DATA_STARTERS[kind](names);
  const cases = [
    { query, sees: [sees] },
    { query: `${names.trigger} zebra`, call: null },
  ];
  return {
    query,
    files: [
      ...files,
      {
        name: 'source.json',
        about: 'its settings',
        text: json({ name: names.title, triggers: [names.trigger], ...settings }),
      },
      { name: 'cases.json', about: 'its tests', text: json(cases) },
    ],
  };
}
