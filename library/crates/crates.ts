import { formatDay, showPackage } from '../_shared/package-card';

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
  /** Only the default version, as the back end asks. */
  versions?: Version[] | null;
}

export function ddg_spice_crates(reply?: Reply): void {
  const { name, description, downloads } = reply?.crate ?? {};
  const version = reply?.versions?.[0];
  if (!name || !version) return Spice.failed('crates');
  showPackage('crates', 'crates.io', {
    name,
    version: version.num,
    summary: description,
    warning: version.yanked && 'Yanked',
    install: `cargo ${version.has_lib === false ? 'install' : 'add'} ${name}`,
    details: {
      Licence: version.license,
      Rust: version.rust_version && `${version.rust_version} or later`,
      Released: formatDay(version.created_at),
      Downloads: downloads?.toLocaleString(navigator.language, { notation: 'compact' }),
    },
    url: `https://crates.io/crates/${name}`,
  });
}
