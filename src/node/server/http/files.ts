import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { LRUCache } from 'lru-cache';
import { lookup } from 'mrmime';
import { HttpError } from '../http-error';
import { inPackage } from '../package-root';
import type { Service } from '../service';
import type { Site } from '../site/site';
import { sendContent, toContent, type Content } from './send';
import { findAsset } from '../site/assets';

const KEPT_BYTES = 32_000_000;
const FOR_AN_HOUR = 'public, max-age=3600';
const FOREVER = 'public, max-age=31536000, immutable';
const LIBRARY_FILE = /^\/dist\/lib(\/\w[\w.@-]*)+$/;

/** The rest of `dist` is for Node, and is not served. */
const BROWSER_FILES = [
  '/dist/spice.js',
  '/dist/spice.slim.js',
  '/dist/spice.css',
  '/dist/embed.js',
  '/embed.js',
].flatMap((path) => [path, `${path}.map`]);

export function typeOf(file: string): string {
  const type = lookup(file) ?? (file.endsWith('.ico') ? 'image/x-icon' : 'application/octet-stream');
  return /^text\/|json$/.test(type) ? `${type}; charset=utf-8` : type;
}

interface SiteFiles {
  /** Scripts and stylesheets, by URL path. */
  compiled: Map<string, { content: Content; version: string }>;
  /** Each asset's place on disk, by URL path. */
  assets: Map<string, string>;
}

function indexSite({ plugins }: Site): SiteFiles {
  const files: SiteFiles = { compiled: new Map(), assets: new Map() };
  for (const { folder, compiled, backend } of plugins.values()) {
    for (const [extension, text] of Object.entries({ js: compiled?.script, css: compiled?.stylesheet })) {
      const path = `/${folder.name}.${extension}`;
      if (compiled && text !== undefined) {
        files.compiled.set(path, {
          content: toContent(typeOf(path), Buffer.from(text)),
          version: compiled.version,
        });
      }
    }
    for (const kind of [folder.kind, backend?.kind ?? folder.kind]) {
      for (const asset of folder.assets)
        files.assets.set(`/share/${kind}/${folder.path}/${asset}`, join(folder.dir, asset));
    }
  }
  return files;
}

/** Serves compiled plugins, their assets and the package's browser files. Only listed paths reach the disk. */
export class Files {
  readonly #service: Service;
  readonly #dist: string;
  readonly #indexes = new WeakMap<Site, SiteFiles>();
  readonly #read = new LRUCache<string, Content>({
    maxSize: KEPT_BYTES,
    sizeCalculation: ({ bytes }) => 2 * bytes.length + 1000,
  });

  constructor(service: Service) {
    this.#service = service;
    this.#dist = service.hooks.distDir ?? inPackage('dist');
  }

  get #index(): SiteFiles {
    const { site } = this.#service;
    if (!this.#indexes.has(site)) this.#indexes.set(site, indexSite(site));
    return this.#indexes.get(site)!;
  }

  /** The paths and patterns to register. */
  get routes(): string[] {
    return [
      ...BROWSER_FILES,
      ...this.#index.compiled.keys(),
      '/share/spice/*',
      '/share/goodie/*',
      '/dist/lib/*',
    ];
  }

  #fileAt(path: string): string | undefined {
    if (BROWSER_FILES.includes(path) || LIBRARY_FILE.test(path))
      return join(this.#dist, path.replace(/^\/dist/, ''));
    return findAsset(path, (candidate) => this.#index.assets.get(candidate));
  }

  has(path: string): boolean {
    return this.#index.compiled.has(path) || this.#fileAt(path) !== undefined;
  }

  async #contentOf(file: string): Promise<Content | undefined> {
    const stats = await stat(file).catch(() => undefined);
    if (!stats?.isFile()) return undefined;
    const key = `${stats.mtimeMs} ${stats.size} ${file}`;
    const content = this.#read.get(key) ?? toContent(typeOf(file), await readFile(file));
    this.#read.set(key, content);
    return content;
  }

  /** `path` is unescaped, and relative to the server's root. */
  async send(path: string, request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
    const compiled = this.#index.compiled.get(path);
    const file = compiled ? undefined : this.#fileAt(path);
    const content = file ? await this.#contentOf(file) : compiled?.content;
    if (!content) throw new HttpError(404, 'There is no such file.');
    const isVersioned = compiled && request.url.endsWith(`?v=${compiled.version}`);
    const caching = compiled ? 'no-cache' : FOR_AN_HOUR;
    reply.header(
      'cache-control',
      this.#service.hooks.noBrowserCache ? 'no-cache' : isVersioned ? FOREVER : caching,
    );
    return sendContent(request, reply, content);
  }
}
