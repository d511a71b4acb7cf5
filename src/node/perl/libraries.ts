import type { PluginFolder } from '../compile/find-plugins';
import { readText } from '../compile/read-text';

/** What `DDG.require` gives with no help from the page. */
const SUPPLIED = ['audio', 'flashDetect', 'maps', 'math.js', 'moment.js'];
const REQUIRE = /^(?:(?!\/\/).)*?\bDDG\.require\(\s*(\[[^\]]*\]|['"][^'"]*['"])/gm;
const QUOTED = /['"]([^'"]+)['"]/g;

/** The libraries that a plugin's script asks for, and that only its page can give. */
export function librariesOfThePage({ script }: PluginFolder): string[] {
  let code: string;
  try {
    code = script ? readText(script) : '';
  } catch {
    // Compiling it will say what is wrong.
    return [];
  }
  const names = [...code.matchAll(REQUIRE)].flatMap(([, list]) =>
    [...list!.matchAll(QUOTED)].map(([, name]) => name!),
  );
  return [...new Set(names)].filter((name) => !SUPPLIED.includes(name));
}
