import type { Redirect } from '../entry';
import type { Fault, LooseRedirect } from '../store/store';

/** Reports each redirect that is part of a loop, and the first of those that lead nowhere. */
export function faultsInRedirects(loose: LooseRedirect[]): Fault[] {
  const next = new Map(loose.map(({ key, target }) => [key, target]));
  const loops = ({ key, target }: LooseRedirect): boolean => {
    const seen = new Set<string>();
    let at: string | undefined = target;
    for (; at !== undefined && at !== key && !seen.has(at) && seen.size < 100; at = next.get(at))
      seen.add(at);
    return at === key;
  };
  const written = loose.map((redirect) => ({ ...redirect, entry: JSON.parse(redirect.body) as Redirect }));
  const faultOf = ({ file, line, title, target }: Redirect, cause: string): Fault => ({
    file: file!,
    line,
    reason: `"${title}" redirects to "${target}", which ${cause}`,
  });
  const faults = written.filter(loops).map(({ entry }) => faultOf(entry, 'leads back to it.'));
  const [dangling, ...others] = written.filter(({ hasTarget }) => !hasTarget);
  const more = others.length ? ` So do ${others.length.toLocaleString('en')} more.` : '';
  return dangling ? [...faults, faultOf(dangling.entry, `is no title.${more}`)] : faults;
}
