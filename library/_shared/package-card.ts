// What the scripts of the package registries show.
import type { Fact } from 'spice-runtime/kit';

export interface Package {
  name: string;
  version: string;
  summary?: string | null;
  /** That it is deprecated or withdrawn, and why. */
  warning?: string | false;
  install: string;
  /** By label. Those with no value are left out. */
  details: Record<string, unknown>;
  url: string;
}

export const formatDay = (time?: string): string | undefined =>
  time && Date.parse(time)
    ? new Date(time).toLocaleDateString(navigator.language, { dateStyle: 'medium' })
    : undefined;

/** `id` is the plugin's name, and `registry` what readers call it. */
export function showPackage(id: string, registry: string, found: Package): void {
  const { name, version, summary, warning, install, details, url } = found;
  const facts: Fact[] = [{ label: 'Install', value: install, copy: true, code: true }];
  for (const [label, value] of Object.entries(details)) {
    if (value && typeof value === 'string') facts.push({ label, value });
  }
  Spice.add({
    id,
    name: registry,
    data: { title: name, subtitle: `Version ${version}`, description: summary, warning, facts },
    meta: { sourceName: registry, sourceUrl: url },
    templates: {
      group: 'result',
      options: { moreAt: true, content: warning ? `Spice.${id}.warning` : undefined },
    },
  });
}
