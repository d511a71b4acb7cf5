import { DAY, formatDay, formatNumber, optional, result, type Slot } from 'spice-runtime/kit';
import { defineSpice } from 'spice-runtime/server';

interface Version {
  num: string;
  license?: string | null;
  rust_version?: string | null;
  created_at?: string;
  yanked?: boolean;
  has_lib?: boolean | null;
}

interface Reply {
  crate?: { name?: string; description?: string | null; downloads?: number };
  /** Only the default version, as the call asks. */
  versions?: Version[] | null;
}

/** The first group of a pattern, from whole words only: `install-dirs` is one name. */
const written = (pattern: RegExp): Slot<string> => ({
  free: true,
  exact: true,
  longest: 24,
  read(text) {
    const value = pattern.exec(text)?.[1];
    return value ? { value } : undefined;
  },
});

// https://crates.io/data-access
export default defineSpice({
  slots: {
    name: optional(written(/^([a-z][\w-]*)[.?]?$/i)),
    flags: optional(written(/^(-[a-z-]+(?:\s+-[a-z-]+)*)$/i)),
  },
  to: 'https://crates.io/api/v1/crates/$1?include=default_version',
  from: /([\w-]+)$/,
  public_route: true,
  wrap_jsonp_callback: true,
  proxy_cache_valid: ['200 6h', '404 10m'],
  rate_limit: '1/s',
  stale_for: '1d',
  needs_contact: true,
  accept: (body) => Boolean((body as Reply | null)?.crate),
  height: [206, 305],

  // crates.io takes a name in any case, so one is cached.
  handle: ({ slots }) => slots.name?.toLowerCase(),

  show({ crate, versions }: Reply, { t }) {
    const { name, description, downloads } = crate ?? {};
    if (!name || !versions?.[0]) return;
    const { num, license, rust_version: rust, created_at = '', yanked, has_lib } = versions[0];
    const day = Math.floor(Date.parse(created_at) / DAY);
    const command = has_lib === false ? 'install' : 'add';
    const compact = { notation: 'compact', maximumSignificantDigits: 3 } as const;
    const facts = [
      { label: t('install'), value: `cargo ${command} ${name}`, copy: true, code: true },
      { label: t('licence'), value: license ?? '' },
      { label: t('rust'), value: rust ? t('or_later', { version: rust }) : '' },
      { label: t('released'), value: day ? formatDay(day, t.locale, { dateStyle: 'medium' }) : '' },
      { label: t('downloads'), value: downloads ? formatNumber(downloads, t.locale, compact) : '' },
    ].filter(({ value }) => value);
    return result(
      t('name'),
      { title: name, subtitle: t('version', { version: num }), description: description ?? undefined, facts },
      { moreAt: true, content: yanked ? 'Spice.crates.warning' : undefined },
      { sourceName: t('name'), sourceUrl: `https://crates.io/crates/${name}` },
    );
  },
});
