import { formatDay, showPackage } from '../_shared/package-card';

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

/** `license` often holds a licence's whole text. */
const LONGEST_NAME = 40;

function licenceOf({ license_expression, license, classifiers = [] }: Info): string {
  if (license_expression) return license_expression;
  if (license && license.length <= LONGEST_NAME && license !== 'UNKNOWN') return license;
  const listed = classifiers.filter((classifier) => classifier.startsWith('License ::'));
  return listed.map((classifier) => classifier.split(' :: ').at(-1)).join(', ');
}

function warningOf({ yanked, yanked_reason, classifiers }: Info): string | undefined {
  if (yanked) return yanked_reason ? `Yanked: ${yanked_reason}` : 'Yanked';
  return classifiers?.includes('Development Status :: 7 - Inactive')
    ? 'Marked inactive by its authors'
    : undefined;
}

export function ddg_spice_pypi(project?: { info?: Info; urls?: { upload_time_iso_8601?: string }[] }): void {
  const { info = {}, urls } = project ?? {};
  const { name, version, summary, requires_python } = info;
  if (!name || !version) return Spice.failed('pypi');
  showPackage('pypi', 'PyPI', {
    name,
    version,
    summary,
    warning: warningOf(info),
    install: `pip install ${name}`,
    details: {
      Licence: licenceOf(info),
      Python: requires_python,
      Released: formatDay(urls?.[0]?.upload_time_iso_8601),
    },
    url: `https://pypi.org/project/${name}/`,
  });
}
