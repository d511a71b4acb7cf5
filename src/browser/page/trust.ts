interface ScriptPolicy {
  createScriptURL(url: string): string;
}
declare const trustedTypes: { createPolicy(name: string, rules: ScriptPolicy): ScriptPolicy } | undefined;

let policy: ScriptPolicy | undefined;

/** Script URLs come from the page, its server or a plugin's code, never from API data. */
export function trustScriptUrl(url: string): string {
  if (typeof trustedTypes === 'undefined') return url;
  policy ??= trustedTypes.createPolicy('spice', { createScriptURL: (given) => given });
  return policy.createScriptURL(url);
}
