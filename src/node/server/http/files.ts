import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { LRUCache } from 'lru-cache';
import { lookup } from 'mrmime';
import { HttpError } from '../http-error';
import type { Service } from '../service';
import type { Site } from '../site/site';
import { distOf, releaseOf } from '../dist';
import { compressAhead, sendContent, toContent, type Content } from './send';
import { findAsset } from '../site/assets';

const KEPT_BYTES = 32_000_000;
const FOR_AN_HOUR = 'public, max-age=3600';
/** The loader is on every page's way to its answer, and one from before an upgrade still works. */
const WHILE_CHECKING = `${FOR_AN_HOUR}, stale-while-revalidate=604800`;
const FOREVER = 'public, max-age=31536000, immutable';
const LIBRARY_FILE = /^\/dist\/lib(\/\w[\w.@-]*)+$/;
/** Any version gives the current file, so that a page from before an upgrade still gets its libraries. */
const VERSIONED_FILE = /^\/dist\/v\/\w+\/(spice\.css|(?:runtime|lib)\/\w[\w.-]*)$/;

/** The rest of `dist` is for Node, and is not served. */
const BROWSER_FILES = [
  '/dist/spice.js',
  '/dist/spice.slim.js',
  '/dist/spice.css',
  '/dist/loader.js',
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
    this.#dist = distOf(service);
    if (!service.hooks.noBrowserCache) void this.#compressPlugins();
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
      '/dist/v/*',
    ];
  }

  async #compressPlugins(): Promise<void> {
    for (const { content } of this.#index.compiled.values()) await compressAhead(content);
  }

  #fileAt(path: string): string | undefined {
    const versioned = VERSIONED_FILE.exec(path)?.[1];
    if (versioned) return join(this.#dist, versioned);
    if (BROWSER_FILES.includes(path) || LIBRARY_FILE.test(path))
      return join(this.#dist, path.replace(/^\/dist/, ''));
    return findAsset(path, (candidate) => this.#index.assets.get(candidate));
  }

  has(path: string): boolean {
    return this.#index.compiled.has(path) || this.#fileAt(path) !== undefined;
  }

  /** The build leaves the compressed forms of its files beside them. */
  async #readContent(file: string): Promise<Content> {
    const content = toContent(typeOf(file), await readFile(file));
    if (!file.startsWith(this.#dist)) return content;
    for (const [coding, ending] of [
      ['br', 'br'],
      ['gzip', 'gz'],
    ] as const) {
      const bytes = await readFile(`${file}.${ending}`).catch(() => undefined);
      if (bytes) content.compressed[coding] = Promise.resolve(bytes);
    }
    return content;
  }

  #cachingOf(path: string, url: string): string {
    if (this.#service.hooks.noBrowserCache) return 'no-cache';
    const compiled = this.#index.compiled.get(path);
    if (compiled) return url.endsWith(`?v=${compiled.version}`) ? FOREVER : 'no-cache';
    if (VERSIONED_FILE.test(path))
      return path.startsWith(releaseOf(this.#service).folder) ? FOREVER : 'no-cache';
    return path === '/dist/loader.js' ? WHILE_CHECKING : FOR_AN_HOUR;
  }

  async #contentOf(file: string): Promise<Content | undefined> {
    const stats = await stat(file).catch(() => undefined);
    if (!stats?.isFile()) return undefined;
    const key = `${stats.mtimeMs} ${stats.size} ${file}`;
    const content = this.#read.get(key) ?? (await this.#readContent(file));
    this.#read.set(key, content);
    return content;
  }

  /** `path` is unescaped, and relative to the server's root. */
  async send(path: string, request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
    const compiled = this.#index.compiled.get(path);
    const file = compiled ? undefined : this.#fileAt(path);
    const content = file ? await this.#contentOf(file) : compiled?.content;
    if (!content) throw new HttpError(404, 'There is no such file.');
    reply.header('cache-control', this.#cachingOf(path, request.url));
    // The loader reads its own download's size, to tell a first visit.
    if (path === '/dist/loader.js') reply.header('timing-allow-origin', '*');
    return sendContent(request, reply, content);
  }
}
