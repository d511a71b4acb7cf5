import type { Environment } from '../env-file';

const PLACEHOLDER = /\{\{ENV\{(\w+)\}\}\}/g;
/** A shorter value is more likely a setting such as `en`, and hiding it would spoil ordinary words. */
const SHORTEST_SECRET = 6;
export const HIDDEN = '***';

/** The keys that one endpoint or server uses, so that they can be kept out of replies and logs. */
export class Keys {
  /** Names of the variables that were asked for and are not set. */
  readonly missing: Set<string> = new Set();
  readonly #env: Environment;
  #secrets: string[] = [];

  constructor(env: Environment) {
    this.#env = env;
  }

  /** Replaces each `{{ENV{NAME}}}` with what `use` makes of its value. */
  fill(template: string, use: (value: string, offset: number) => string): string {
    return template.replace(PLACEHOLDER, (_, name: string, offset: number) => {
      const value = this.#env[name] ?? '';
      if (!value) this.missing.add(name);
      return use(value, offset);
    });
  }

  /** Marks a value as one to hide, and returns it. */
  keep(secret: string): string {
    if (secret.length >= SHORTEST_SECRET) {
      const forms = new Set([...this.#secrets, secret, encodeURIComponent(secret)]);
      this.#secrets = [...forms].sort((a, b) => b.length - a.length);
    }
    return secret;
  }

  hide(text: string): string {
    return this.#secrets.reduce((rest, secret) => rest.replaceAll(secret, HIDDEN), text);
  }

  /** Whether any secret is in this JSON text. */
  appearIn(json: string): boolean {
    return this.#secrets.some((secret) => json.includes(JSON.stringify(secret).slice(1, -1)));
  }
}
