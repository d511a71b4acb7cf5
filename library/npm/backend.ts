import { defaultUrl } from 'registry-url';
import { optional, result, type Slot } from 'spice-runtime/kit';
import { defineSpice } from 'spice-runtime/server';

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

/** The first group of a pattern, from whole words only: `install-peers` is one name. */
const written = (pattern: RegExp): Slot<string> => ({
  free: true,
  exact: true,
  longest: 24,
  read(text) {
    const value = pattern.exec(text)?.[1];
    return value ? { value } : undefined;
  },
});

const licencesOf = ({ license, licenses }: Manifest): string[] =>
  [license ?? licenses ?? []]
    .flat()
    .map((licence) => (typeof licence === 'string' ? licence : licence?.type))
    .filter((name): name is string => typeof name === 'string' && name !== '');

export default defineSpice({
  slots: {
    name: optional(written(/^(?!v?[\d.]+$)((?:@[a-z\d][\w.-]*\/)?[a-z\d](?:[\w.-]*\w)?)(?:@latest)?[.?]?$/i)),
    flags: optional(written(/^(-[a-z-]+(?:\s+-[a-z-]+)*)$/i)),
  },
  // Always the public registry: the one that this machine is set to use may hold private packages.
  to: `${defaultUrl}$1/latest`,
  from: /((?:%40[\w.-]+%2F)?[\w.-]+)$/,
  public_route: true,
  wrap_jsonp_callback: true,
  proxy_cache_valid: ['200 1h', '404 10m'],
  rate_limit: '60/min',
  stale_for: '1d',
  accept: (body) => Boolean((body as Manifest | null)?.version),
  height: [206, 256],

  // `JSONStream` and `jsonstream` are two packages. But outside a command, `Express` is only how people write a name.
  handle({ slots: { name, command }, query }) {
    const isStyled = !command && /^(?:[A-Z][^A-Z]*|[^a-z]*)$/.test(name ?? '');
    return isStyled || query === query.toUpperCase() ? name?.toLowerCase() : name;
  },

  show(manifest: Manifest, { t }) {
    const { name, version, description, deprecated, engines } = manifest;
    if (!name || !version) return;
    const warning = deprecated === true ? t('deprecated') : deprecated && t('why', { reason: deprecated });
    const facts = [
      { label: t('install'), value: `npm install ${name}`, copy: true, code: true },
      { label: t('licence'), value: licencesOf(manifest).join(` ${t('or')} `) },
      { label: t('node'), value: engines?.node ?? '' },
    ].filter(({ value }) => value && typeof value === 'string');
    return result(
      t('name'),
      { title: name, subtitle: t('version', { version }), description, warning, facts },
      { moreAt: true, content: warning ? 'Spice.npm.warning' : undefined },
      { sourceName: t('name'), sourceUrl: `https://www.npmjs.com/package/${name}` },
    );
  },
});
