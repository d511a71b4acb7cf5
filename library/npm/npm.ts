import { showPackage } from '../_shared/package-card';

type Licence = string | { type?: string };

interface Manifest {
  name?: string;
  version?: string;
  description?: string;
  deprecated?: string | boolean;
  /** Old packages have an object or a list, under either name. */
  license?: Licence | Licence[];
  licenses?: Licence | Licence[];
  engines?: { node?: string };
}

const licenceOf = ({ license, licenses }: Manifest): string =>
  [license ?? licenses ?? []]
    .flat()
    .map((licence) => (typeof licence === 'string' ? licence : licence?.type))
    .filter(Boolean)
    .join(' or ');

export function ddg_spice_npm(manifest?: Manifest): void {
  if (!manifest?.name || !manifest.version) return Spice.failed('npm');
  const { name, version, description, deprecated, engines } = manifest;
  showPackage('npm', 'npm', {
    name,
    version,
    summary: description,
    warning: deprecated === true ? 'Deprecated' : deprecated && `Deprecated: ${deprecated}`,
    install: `npm install ${name}`,
    details: { Licence: licenceOf(manifest), 'Node.js': engines?.node },
    url: `https://www.npmjs.com/package/${name}`,
  });
}
