import { join } from 'node:path';
import { SourceError } from '../../shared/source-error';
import type { PluginFolder } from '../compile/find-plugins';
import { locateError } from '../server/backend/load';
import type { CheckedBackend } from '../server/backend/types';
import type { Problem, Provided, ProviderContext } from '../server/provider';
import { toBackend, type Module } from './backend';
import { requirePerl } from './command';
import { facts } from './facts';
import { toSourceError } from './failure';
import { packageOf } from './find-modules';
import { Host } from './host';
import { librariesOfThePage } from './libraries';
import { createPatternMatcher } from './matcher';
import { listNames, summarizeMissing } from './missing';

const LISTED_SPICES = 5;

interface Report {
  errors: Problem[];
  warnings: Problem[];
}

/** A warning about many modules at once. */
const summary = (root: string, text: string): Problem => ({
  error: new SourceError(join(root, 'lib'), undefined, text),
});

/** A Goodie that lacks its library still shows, as a tool that does nothing. */
function hazardOf(folder: PluginFolder, { root, isLive }: ProviderContext): string | undefined {
  const libraries = isLive && folder.kind === 'goodie' ? librariesOfThePage(folder) : [];
  if (libraries.length) return `it works only on a page that registers ${libraries.join(' and ')}`;
  return facts.offUnlessNamed[packageOf(root, folder)];
}

function withoutHazards(folders: PluginFolder[], context: ProviderContext, report: Report) {
  return folders.filter((folder) => {
    const hazard = !context.named.has(folder.path) && hazardOf(folder, context);
    if (!hazard) return true;
    const reason = `this is off, as ${hazard}. To turn it on, name ${folder.name} in --only.`;
    report.warnings.push({ plugin: folder.path, error: new SourceError(folder.backend!, undefined, reason) });
    return false;
  });
}

async function loadModules(folders: PluginFolder[], host: Host, report: Report): Promise<Module[]> {
  const { root } = host.settings;
  const replies = await host.load(folders.map((folder) => packageOf(root, folder)));
  const modules: Module[] = [];
  const lacking = new Map<string, string[]>();
  for (const folder of folders) {
    const name = packageOf(root, folder);
    const reply = replies.get(name)!;
    if ('value' in reply) modules.push({ ...reply.value, package: name, folder });
    else if (reply.missing?.length) lacking.set(folder.name, reply.missing);
    else report.errors.push({ plugin: folder.path, error: toSourceError(reply, folder.backend!, root) });
  }
  if (lacking.size) report.warnings.push(summary(root, summarizeMissing(lacking)));
  return modules;
}

/** A Spice that is left out has no back end, and so no endpoint either. */
function withoutUnnamedUpstreams(
  modules: Module[],
  { root, named, isLive }: ProviderContext,
  report: Report,
) {
  const isOff = ({ attributes, folder }: Module) =>
    isLive && (attributes.to || attributes.alt_to) && !named.has(folder.path);
  const names = modules.filter(isOff).map(({ folder }) => folder.name);
  const text =
    `a Perl Spice calls its upstream only when --only names it, as an old API's domain may have a new owner. ` +
    `These are off (${names.length}): ${listNames(names, LISTED_SPICES)}.`;
  if (names.length) report.warnings.push(summary(root, text));
  return modules.filter((module) => !isOff(module));
}

async function serveModules(modules: Module[], host: Host, report: Report): Promise<Provided> {
  const backends = new Map<string, CheckedBackend>();
  for (const module of modules) {
    try {
      backends.set(module.package, toBackend(module, host));
    } catch (error) {
      report.errors.push({ plugin: module.folder.path, error: locateError(error, module.folder.backend!) });
    }
  }
  await (backends.size ? host.serve([...backends.keys()]) : host.close());
  const hasPatterns = modules.some((module) => module.hasPatterns && backends.has(module.package));
  const match = hasPatterns ? createPatternMatcher(backends, host) : undefined;
  const check = backends.size ? async () => ({ perl: host.isUp }) : undefined;
  return { ...report, backends: [...backends.values()], match, check, close: () => host.close() };
}

export async function openModules(folders: PluginFolder[], context: ProviderContext): Promise<Provided> {
  const { root, handleTimeout, isLive, log } = context;
  await requirePerl(root);
  const report: Report = { errors: [], warnings: [] };
  const host = new Host({ root, handleTimeout, log, showsOutput: !isLive });
  try {
    const modules = await loadModules(withoutHazards(folders, context, report), host, report);
    return await serveModules(withoutUnnamedUpstreams(modules, context, report), host, report);
  } catch (error) {
    await host.close();
    throw error;
  }
}
