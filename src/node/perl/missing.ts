import { facts } from './facts';

const LISTED_NAMES = 20;

export function listNames(names: string[], most = LISTED_NAMES): string {
  const more = names.length > most ? ` and ${names.length - most} more` : '';
  return names.slice(0, most).join(', ') + more;
}

const debianPackage = (module: string): string =>
  facts.inDebianAs[module] ?? `lib${module.replace(/::|_/g, '-').toLowerCase()}-perl`;

const sortedSet = (items: string[]) => [...new Set(items)].sort();

/** One message for all the plugins, or test files, that lack CPAN modules. It has the commands that install them. */
export function summarizeMissing(lacking: Map<string, string[]>): string {
  const modules = sortedSet([...lacking.values()].flat());
  const fromCpan = modules.filter((module) => facts.notInDebian.includes(module));
  const packages = sortedSet(modules.filter((module) => !fromCpan.includes(module)).map(debianPackage));
  return [
    `CPAN modules are missing, so these are skipped (${lacking.size}): ${listNames([...lacking.keys()].sort())}.`,
    ...(packages.length ? [`  On Debian or Ubuntu: apt-get install ${packages.join(' ')}`] : []),
    ...(fromCpan.length ? [`  Debian lacks these: cpan ${fromCpan.join(' ')}`] : []),
  ].join('\n');
}
