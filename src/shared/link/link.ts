// Nothing here or below it imports from Node, so the playground compiles with the same code.
import { callsWithNothing, syntaxFault, type Script } from './classic-script';
import { liftClickHandlers } from './click-handlers';
import { SourceError } from '../source-error';
import type { Texts } from '../text/translate';
import { needsOf, type Need } from './needs';
import { compileStylesheet } from './stylesheet';
import { precompileTemplate } from './template';

export interface PluginIdentity {
  name: string;
  path: string;
  kind: 'spice' | 'goodie';
}

export interface PluginSources {
  templates: { file: string; text: string }[];
  scripts: Script[];
  stylesheet?: string;
  /** The texts of `lang/en.yaml`. The server sends those of other languages. */
  texts?: Texts['messages'];
}

export interface CompiledPlugin {
  /** The text of `<name>.js`. */
  script: string;
  /** The text of `<name>.css`, when the plugin has a stylesheet. */
  stylesheet?: string;
  /** Its templates' specifications as one object literal, for drawing on the server. */
  templates: string;
  /** What of the runtime it uses besides the core. */
  needs: Need[];
  /** Whether its script exports `mount`. */
  hasMount: boolean;
  /** Whether its script holds the English texts, for `mount` or a template's `t`. */
  hasTexts: boolean;
  /** Where a line of `script` came from; nothing for a line that the compiler wrote. */
  locate(line: number): { file: string; line: number } | undefined;
}

/** Where a plugin's assets are served, relative to its script and stylesheet. */
export const assetsPath = ({ kind, path }: PluginIdentity): string => `share/${kind}/${path}`;

/** How Handlebars writes a call of the helper `t`. */
const CALLS_T = '(helpers,"t")';

const countLines = (text: string): number => text.split('\n').length;

/** A stretch of the compiled script, and the source line of each of its lines. */
interface Part {
  file: string;
  code: string;
  sourceLine(line: number): number | undefined;
  sourceFile?(line: number): string | undefined;
}

function compileTemplate(file: string, text: string, handlers: string[]): Part {
  const name = file.replace(/^.*[\\/]|\.handlebars$/g, '');
  const code = `[${JSON.stringify(name)}]: ${precompileTemplate(liftClickHandlers(text, handlers), file)},`;
  // Handlebars writes the place of each helper's call on the line that makes it.
  function sourceLine(line: number): number | undefined {
    const compiled = code.split('\n')[line - 1]!;
    // It gives none for a partial, so that is looked for by its name.
    const partial = /\(partials,"([\w-]+)"\)/.exec(compiled)?.[1];
    const at = partial ? text.search(new RegExp(String.raw`\{\{~?#?>\s*${partial}\b`)) : -1;
    if (at >= 0) return countLines(text.slice(0, at));
    return Number(/"loc":\{"start":\{"line":(\d+)/.exec(compiled)?.[1]) || undefined;
  }
  return { file, code, sourceLine };
}

const written = (code: string): Part => ({ file: '', code, sourceLine: () => undefined });

/** Sources that parse alone can still clash, as a name that is declared twice does. */
function checkLinked({ script, locate }: CompiledPlugin): void {
  const fault = syntaxFault(script);
  const place = fault && locate(fault.line);
  if (fault) throw new SourceError(place?.file ?? 'a template', place?.line, fault.reason);
}

/** Joins a plugin's sources in a block where it sees its own `Spice`, `Handlebars` and `$`. */
export function linkPlugin(plugin: PluginIdentity, sources: PluginSources): CompiledPlugin {
  const { name, path, kind } = plugin;
  const { scripts, stylesheet } = sources;
  const handlers: string[] = [];
  const templates = sources.templates.map(({ file, text }) => compileTemplate(file, text, handlers));
  const callsItself = scripts.some(({ code }) => callsWithNothing(code, `ddg_spice_${name}`));
  const manifest = { name, path, kind, callsItself };
  const hasMount = scripts.some((script) => script.hasMount);
  const hasTexts =
    Boolean(sources.texts) && (hasMount || templates.some(({ code }) => code.includes(CALLS_T)));
  const texts = hasTexts ? [written(`__texts(${JSON.stringify(sources.texts)});`)] : [];
  const parts = [
    // `with` keeps the script's top level global, as it was written to be, while the names in the scope win.
    written(`with (Spice.__plugin(${JSON.stringify(manifest)}, {`),
    ...templates,
    written(`})) {${handlers.length ? `__clickHandlers([${handlers.join(',')}]);` : ''}`),
    ...texts,
    ...scripts,
    written('}\n'),
  ];
  const compiled: CompiledPlugin = {
    script: parts.map(({ code }) => code).join('\n'),
    templates: `{${templates.map(({ code }) => code).join('')}}`,
    needs: needsOf(parts.map(({ code }) => code).join('\n'), hasMount || hasTexts),
    hasMount,
    hasTexts,
    stylesheet: stylesheet && compileStylesheet(stylesheet, assetsPath(plugin)),
    locate(compiledLine) {
      let rest = compiledLine;
      for (const { file, code, sourceLine, sourceFile } of parts) {
        const line = rest > 0 && rest <= countLines(code) && sourceLine(rest);
        if (line) return { file: sourceFile?.(rest) ?? file, line };
        rest -= countLines(code);
      }
      return undefined;
    },
  };
  checkLinked(compiled);
  return compiled;
}
