import { config } from './config';

interface ScriptPolicy {
  createScriptURL(url: string): string;
}
declare const trustedTypes: { createPolicy(name: string, rules: ScriptPolicy): ScriptPolicy } | undefined;

let policy: ScriptPolicy | undefined;

/** Script URLs come from the page, its server or a plugin's code, never from API data. */
function trust(url: string): string {
  if (typeof trustedTypes === 'undefined') return url;
  policy ??= trustedTypes.createPolicy('spice', { createScriptURL: (given) => given });
  return policy.createScriptURL(url);
}

export function createScript(url: string, type = ''): HTMLScriptElement {
  const script = document.createElement('script');
  if (type) script.type = type;
  script.nonce = config.nonce ?? '';
  script.src = trust(url);
  return script;
}

export function createStylesheet(url: string): HTMLLinkElement {
  const link = document.createElement('link');
  return Object.assign(link, { rel: 'stylesheet', nonce: config.nonce ?? '', href: url });
}

/** Adds a script or stylesheet to the page and waits for it. */
export function load<Tag extends HTMLScriptElement | HTMLLinkElement>(tag: Tag): Promise<Tag> {
  return new Promise((resolve, reject) => {
    tag.onload = () => resolve(tag);
    tag.onerror = () => reject(new Error(`${'src' in tag ? tag.src : tag.href} did not load`));
    document.head.append(tag);
  });
}
