import { callPrefix } from '../../server/call-path';
import {
  dataGoodieBackend,
  FIELD,
  goodieBackend,
  languageFile,
  mountScript,
  script,
  showBackend,
  spiceBackend,
  type Plan,
} from './code';
import { STARTERS, type Group, type Starter } from './groups';
import type { Names } from './name';
import { PICTURE, sampleResults } from './sample';

export interface Choices {
  group?: Group;
  goodie?: boolean;
  /** An API's answer is made by `show`, and not by a callback. */
  show?: boolean;
  /** A Goodie with a field, and a script that follows it. */
  mount?: boolean;
  js?: boolean;
  /** Whether the assets are served under `share/spice` or `share/goodie`. */
  kind: 'spice' | 'goodie';
}

export interface NewFile {
  name: string;
  /** What it is for, in a few words. */
  about: string;
  text: string;
}

/** These groups' tiles are pictures with no text. */
const WORDLESS: Group[] = ['images', 'movies'];

const STYLESHEET = `/* These rules reach only the answer bar. This class is on the plugin's own answer. */
.zci--NAME .summary {
  max-width: 65ch;
}
`;

/** JSON with each short list of texts on one line. */
export const json = (value: unknown): string =>
  `${JSON.stringify(value, null, 2).replace(/\[\n\s*("[^\]]*")\n\s*\]/g, (_, texts: string) => `[${texts.replace(/\n\s*/g, ' ')}]`)}\n`;

export const firstQuery = ({ trigger }: Names): string => `${trigger} example`;

export function tsconfig(typed: boolean): string {
  const language = typed ? { strict: true } : { strict: false, allowJs: true, checkJs: true };
  const common = { target: 'es2022', module: 'preserve', noEmit: true, skipLibCheck: true };
  return json({ compilerOptions: { types: ['spice-runtime/globals'], ...language, ...common } });
}

function groupFiles({ name, starter: { template }, results }: Plan): NewFile[] {
  const files: NewFile[] = [];
  if (template) {
    files.push(
      { name: `${template.option}.handlebars`, about: 'its own markup', text: template.source },
      { name: `${name}.css`, about: 'its own styles', text: STYLESHEET.replace('NAME', name) },
    );
  }
  if (results[0]!.picture) files.push({ name: 'picture.svg', about: 'a stand-in picture', text: PICTURE });
  return files;
}

/** The files of a new plugin. */
export function pluginFiles(
  names: Names,
  { group: chosen, goodie, show, mount = false, js, kind }: Choices,
): NewFile[] {
  const { name, title, trigger } = names;
  const group = chosen ?? 'text';
  const starter: Starter = STARTERS[group];
  const results = sampleResults(starter, `/share/${kind}/${name}/picture.svg`);
  const plan: Plan = { ...names, group, starter, results, typed: !js };
  const extension = js ? 'js' : 'ts';
  const backend = (about: string, text: string) => ({ name: `backend.${extension}`, about, text });
  const checks = (first: object): NewFile[] => [
    {
      name: 'cases.json',
      about: 'its tests',
      text: json([
        { query: firstQuery(names), ...first },
        { query: trigger, call: null },
      ]),
    },
    { name: 'tsconfig.json', about: 'types for your editor', text: tsconfig(!js) },
  ];
  const shown = {
    sees: [WORDLESS.includes(group) ? title : results[0]!.name],
    tiles: starter.shows === 'tiles' ? results.length : undefined,
  };

  const language = (texts?: string) => ({
    name: 'lang/en.yaml',
    about: 'how people ask, and its texts',
    text: languageFile(names, texts),
  });

  if (mount || (goodie && !chosen)) {
    const widget = [
      { name: 'field.handlebars', about: 'its own markup', text: FIELD },
      { name: `${name}.${extension}`, about: 'follows what the reader types', text: mountScript(!js) },
    ];
    return [
      language(`  capitals: 'In capitals: {topic}'\n${mount ? '  field: Text\n' : ''}`),
      backend('what it answers', goodieBackend(name, mount)),
      ...(mount ? widget : []),
      ...checks({ sees: ['In capitals: example'] }),
    ];
  }
  if (goodie) {
    return [
      language(),
      backend('what it answers', dataGoodieBackend(plan)),
      { name: 'data.json', about: 'what it answers from', text: json(results) },
      ...groupFiles(plan),
      ...checks(shown),
    ];
  }
  const code = show
    ? [backend('which API it calls, and what it shows', showBackend(plan))]
    : [
        backend('which API it calls', spiceBackend()),
        {
          name: `${name}.${extension}`,
          about: "turns the API's response into an answer",
          text: script(plan),
        },
      ];
  return [
    language(),
    ...code,
    ...groupFiles(plan),
    { name: 'sample.json', about: 'a made-up response, for working offline', text: json({ results }) },
    ...checks({ call: `${callPrefix(name)}example`, sample: 'sample.json', ...shown }),
  ];
}
