import { jsonLanguage } from '@codemirror/lang-json';
import { isModule, toClassicScript, type Script } from '../../shared/link/classic-script';
import { linkPlugin, type CompiledPlugin } from '../../shared/link/link';
import { SourceError } from '../../shared/source-error';
import type { Example, SourceFile } from '../../shared/gallery-protocol';

const NO_BUNDLER = 'the playground cannot follow an import or export. Try this with `spice dev`.';

/** An example as edited, ready for the preview frame. */
export interface Build {
  example: Example;
  compiled: Map<string, CompiledPlugin>;
}

async function toScript(file: SourceFile): Promise<Script> {
  if (file.bundle) return { file: file.path, code: file.bundle, sourceLine: () => undefined };
  const code = file.path.endsWith('.ts') ? (await import('./strip-types')).stripTypes(file) : file.text;
  if (isModule(code)) throw new SourceError(file.path, undefined, NO_BUNDLER);
  return toClassicScript({ file: file.path, code, sourceLine: (line) => line });
}

/** Browsers word their errors differently, and some give no place, so the editor's parser finds the line. */
function parseJson({ path, text }: SourceFile): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const cursor = jsonLanguage.parser.parse(text).cursor();
    while (!cursor.type.isError && cursor.next());
    const line = text.slice(0, cursor.from).split('\n').length;
    throw new SourceError(path, line, 'broken JSON. Check the commas, quotes and brackets here.');
  }
}

/** Compiles as `spice build` does. Throws a `SourceError`. */
export async function compile(edited: Example): Promise<Build> {
  const compiled = new Map<string, CompiledPlugin>();
  const structured = new Map<string, Record<string, unknown>>();
  edited.files.filter(({ role }) => role === 'sample').forEach(parseJson);
  for (const plugin of edited.plugins) {
    const files = plugin.files.map((path) => edited.files.find((file) => file.path === path)!);
    const own = (wanted: SourceFile['role']) => files.filter(({ role }) => role === wanted);
    const sources = {
      scripts: await Promise.all(own('script').map(toScript)),
      templates: own('template').map(({ path, text }) => ({ file: path, text })),
      stylesheet: own('stylesheet')[0]?.text,
      texts: plugin.texts,
    };
    compiled.set(plugin.name, linkPlugin(plugin, sources));
    for (const file of own('answer')) structured.set(plugin.name, parseJson(file) as Record<string, unknown>);
  }
  // The frame has the scripts and styles already, so the plans must not fetch the unedited ones.
  const answers = edited.answers.map(({ name, call, callback, asked, shows, texts }) => ({
    name,
    call,
    callback,
    asked,
    shows,
    texts,
    structuredAnswer: structured.get(name),
  }));
  return { example: { ...edited, answers }, compiled };
}
