import { EnvHttpProxyAgent, type Dispatcher } from 'undici';
import type { Environment } from '../env-file';

const CONNECTIONS_PER_HOST = 128;
const USUAL_CONNECT_TIMEOUT = 10_000;
/** undici's timers are coarse, and must not go off before a transfer's own. */
const TIMER_SLACK = 1000;

function proxyIn(env: Environment, name: string): string {
  const value = (env[name.toLowerCase()] || env[name] || '').trim();
  if (!value) return '';
  const url = value.includes('://') ? value : `http://${value}`;
  if (/^(https?|socks5?):/i.test(url) && URL.canParse(url)) return url;
  // The value is not repeated, as it may hold a password.
  throw new Error(`${name} must be a URL such as http://proxy.example.org:3128.`);
}

/** The connections to upstreams: direct, or through the proxies that the environment names. */
export class Agents {
  readonly #proxies: EnvHttpProxyAgent.Options;
  /** undici limits the time to connect by agent, not by request. */
  readonly #byTimeout = new Map<number, Dispatcher>();

  constructor(env: Environment) {
    this.#proxies = {
      httpProxy: proxyIn(env, 'HTTP_PROXY'),
      httpsProxy: proxyIn(env, 'HTTPS_PROXY'),
      noProxy: env.no_proxy || env.NO_PROXY || '',
      // Proxies commonly allow a tunnel to port 443 alone, so plain HTTP goes without one.
      proxyTunnel: false,
    };
  }

  /** An agent that goes on trying to connect for at least `ms`. */
  allowing(ms: number): Dispatcher {
    const timeout = Math.max(USUAL_CONNECT_TIMEOUT, ms + TIMER_SLACK);
    let agent = this.#byTimeout.get(timeout);
    if (!agent) {
      agent = new EnvHttpProxyAgent({
        ...this.#proxies,
        connections: CONNECTIONS_PER_HOST,
        connect: { timeout },
        proxyTls: { timeout },
        headersTimeout: 0,
        bodyTimeout: 0,
      });
      this.#byTimeout.set(timeout, agent);
    }
    return agent;
  }

  async close(): Promise<void> {
    await Promise.all([...this.#byTimeout.values()].map((agent) => agent.destroy()));
  }
}
