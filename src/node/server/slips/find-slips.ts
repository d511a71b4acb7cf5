import type { PluginFolder } from '../../compile/find-plugins';
import type { CompiledPlugin } from '../../compile/plugin';
import { readText } from '../../compile/read-text';
import { locateError } from '../backend/load';
import { messageOf } from '../log';
import { unusedArguments } from './arguments';
import { wrongCallback, wrongHook } from './callbacks';
import { misnamedStylesheets, misnamedTemplates, missingScript, missingTemplates } from './files';
import { misreadRequest, missingReturn } from './handle';
import { unknownHelpers } from './helpers';
import { unusedRules } from './ids';
import { misspeltGoodieGroup, misspeltOptions } from './options';
import type { Outline } from './outline';
import { strayPlaceholders } from './placeholders';
import { Slip, type Check, type Subject } from './slip';
import { Code } from './syntax';
import { deadTriggers } from './triggers';

const OF_EVERY_PLUGIN: Check[] = [
  missingScript,
  misnamedStylesheets,
  misnamedTemplates,
  missingTemplates,
  wrongCallback,
  wrongHook,
  misspeltOptions,
  unusedRules,
  unknownHelpers,
];

/** For a back end that is a module of ours, and has loaded. */
const OF_THE_BACKEND: Check[] = [
  deadTriggers,
  strayPlaceholders,
  misreadRequest,
  missingReturn,
  unusedArguments,
  misspeltGoodieGroup,
];

function runChecks(folder: PluginFolder, compiled?: CompiledPlugin, backend?: Outline): Slip[] {
  const backendText = folder.backend && !folder.provider ? readText(folder.backend) : undefined;
  const subject: Subject = {
    folder,
    script: new Code(compiled),
    hasTexts: compiled?.hasTexts,
    backend,
    backendText,
  };
  const checks = backend && backendText ? [...OF_EVERY_PLUGIN, ...OF_THE_BACKEND] : OF_EVERY_PLUGIN;
  const found = checks.flatMap((check) => [...check(subject)]).filter((slip) => slip !== undefined);
  const located = found.map((slip) => locateError(slip, folder.backend ?? folder.dir));
  const distinct = new Map(located.map((slip) => [slip.message, slip]));
  return [...distinct.values()].map(({ file, line, reason }) => new Slip(file, line, reason));
}

/** What `test`, `dev`, `build` and `serve` warn a plugin's author of. It runs none of the plugin's code. */
export function findSlips(folder: PluginFolder, compiled?: CompiledPlugin, backend?: Outline): Slip[] {
  try {
    return runChecks(folder, compiled, backend);
  } catch (error) {
    // A plugin that we cannot read may still work.
    return [new Slip(folder.dir, undefined, `this plugin was not checked for slips: ${messageOf(error)}`)];
  }
}
