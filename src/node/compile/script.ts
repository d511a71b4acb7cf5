import { bundleScript, type BundleOptions } from './bundle';
import { isModule, toClassicScript, type Script } from '../../shared/link/classic-script';
import { readText } from './read-text';
import { stripTypes } from './strip-types';

/** Reads a plugin's JavaScript or TypeScript, checks its syntax, and returns one classic script. */
export async function compileScript(file: string, options: BundleOptions): Promise<Script> {
  const source = readText(file);
  const script: Script = file.endsWith('.ts')
    ? await stripTypes(source, file)
    : { file, code: source, sourceLine: (line) => line };
  return isModule(script.code) ? bundleScript(file, script.code, options) : toClassicScript(script);
}
