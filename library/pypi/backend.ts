import { DAY, formatDay, optional, result, type Slot, type Translate } from 'spice-runtime/kit';
import { defineSpice } from 'spice-runtime/server';

interface Info {
  name?: string;
  version?: string;
  summary?: string | null;
  license?: string | null;
  license_expression?: string | null;
  classifiers?: string[];
  requires_python?: string | null;
  yanked?: boolean;
  yanked_reason?: string | null;
}

interface Project {
  info?: Info;
  urls?: { upload_time_iso_8601?: string }[];
}

/** `license` often holds a licence's whole text. */
const LONGEST_NAME = 40;

/** The first group of a pattern, from whole words only: `install-jdk` is one name. */
const written = (pattern: RegExp): Slot<string> => ({
  free: true,
  exact: true,
  longest: 24,
  read(text) {
    const value = pattern.exec(text)?.[1];
    return value ? { value } : undefined;
  },
});

function licenceOf({ license_expression, license, classifiers = [] }: Info): string {
  if (license_expression) return license_expression;
  if (license && license.length <= LONGEST_NAME && license !== 'UNKNOWN') return license;
  const listed = classifiers.filter((classifier) => classifier.startsWith('License ::'));
  return listed.map((classifier) => classifier.split(' :: ').at(-1)).join(', ');
}

function warningOf({ yanked, yanked_reason: reason, classifiers }: Info, t: Translate): string | undefined {
  if (yanked) return reason ? t('why', { reason }) : t('yanked');
  return classifiers?.includes('Development Status :: 7 - Inactive') ? t('inactive') : undefined;
}

// https://docs.pypi.org/api/json/
export default defineSpice({
  slots: {
    name: optional(written(/^(?!v?[\d.]+$)([a-z\d](?:[\w.-]*[a-z\d])?)[.?]?$/i)),
    // What follows `-r`, `-c` or `-e` is a file.
    flags: optional(
      written(/^(?!.*-(?:[rce]|requirement|constraint|editable)$)(-[a-z-]+(?:\s+-[a-z-]+)*)$/i),
    ),
  },
  to: 'https://pypi.org/pypi/$1/json',
  from: /([a-z\d-]+)$/,
  public_route: true,
  wrap_jsonp_callback: true,
  proxy_cache_valid: ['200 1h', '404 10m'],
  rate_limit: '60/min',
  stale_for: '1d',
  needs_contact: true,
  // A reply lists every file of every release.
  max_body_bytes: 20_000_000,
  accept: (body) => Boolean((body as Project | null)?.info),
  height: [206, 256],

  // PyPI takes a name in any of these spellings, so one of them is cached.
  handle: ({ slots }) => slots.name?.toLowerCase().replace(/[-_.]+/g, '-'),

  show({ info = {}, urls }: Project, { t }) {
    const { name, version, summary, requires_python } = info;
    if (!name || !version) return;
    const warning = warningOf(info, t);
    const day = Math.floor(Date.parse(urls?.[0]?.upload_time_iso_8601 ?? '') / DAY);
    const facts = [
      { label: t('install'), value: `pip install ${name}`, copy: true, code: true },
      { label: t('licence'), value: licenceOf(info) },
      { label: t('python'), value: requires_python ?? '' },
      { label: t('released'), value: day ? formatDay(day, t.locale, { dateStyle: 'medium' }) : '' },
    ].filter(({ value }) => value);
    return result(
      t('name'),
      { title: name, subtitle: t('version', { version }), description: summary ?? undefined, warning, facts },
      { moreAt: true, content: warning && 'Spice.pypi.warning' },
      { sourceName: t('name'), sourceUrl: `https://pypi.org/project/${name}/` },
    );
  },
});
