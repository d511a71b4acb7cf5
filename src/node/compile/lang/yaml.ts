// YAML as values that know their line.
import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type Document } from 'yaml';
import { SourceError } from '../../../shared/source-error';
import { suggest } from '../../../shared/suggest';
import { readText } from '../read-text';

const QUOTE = 'Put quotes around a sentence or a text that starts with [ or {, or has ": " or " #" in it.';

export class YamlValue {
  constructor(
    private readonly node: unknown,
    private readonly source: { file: string; document: Document; lines: LineCounter },
    readonly line: number,
  ) {}

  /** Throws a `SourceError` if the file is no YAML. */
  static read(file: string): YamlValue {
    const lines = new LineCounter();
    const document = parseDocument(readText(file), { lineCounter: lines, prettyErrors: false });
    const [fault] = document.errors;
    if (!fault) return new YamlValue(document.contents, { file, document, lines }, 1);
    const fixes: Record<string, string> = {
      DUPLICATE_KEY: 'Remove one.',
      TAB_AS_INDENT: 'Indent with spaces.',
      BAD_INDENT: 'Line it up with the entries above.',
    };
    const reason = `broken YAML: ${fault.message.replace(/\.$/, '')}. ${fixes[fault.code] ?? QUOTE}`;
    throw new SourceError(file, lines.linePos(fault.pos[0]).line, reason);
  }

  get isMap(): boolean {
    return isMap(this.node);
  }

  get isList(): boolean {
    return isSeq(this.node);
  }

  get isEmpty(): boolean {
    return this.node === null || (isScalar(this.node) && this.node.value === null);
  }

  get plain(): unknown {
    return isNode(this.node) ? this.node.toJS(this.source.document) : null;
  }

  fault(reason: string): SourceError {
    return new SourceError(this.source.file, this.line, reason);
  }

  /** As it is written, so that `3.10` and `no` stay text. */
  text(what: string): string {
    if (isScalar(this.node) && !this.isEmpty) return this.node.source ?? String(this.node.value);
    throw this.fault(`${what} must be text. ${QUOTE}`);
  }

  list(what: string): YamlValue[] {
    if (isSeq(this.node)) return this.node.items.map((item) => this.#child(item));
    if (this.isEmpty) return [];
    throw this.fault(`${what} must be a list. Start each entry with "- ".`);
  }

  /** With `known`, any other key is a fault, which `fixFor` may say how to mend. */
  entries(what: string, known?: string[], fixFor?: (name: string) => string): [string, YamlValue][] {
    if (this.isEmpty) return [];
    if (!isMap(this.node)) throw this.fault(`${what} must be a map. Write each entry as "name: value".`);
    return this.node.items.map(({ key, value }) => {
      const written = this.#child(key);
      const name = written.text(`a key of ${what}`);
      if (known && !known.includes(name))
        throw written.fault(
          `${what} has no key "${name}".${fixFor?.(name) ?? (suggest(name, known, 3) || ` Use: ${known.join(', ')}.`)}`,
        );
      return [name, this.#child(value, written.line)];
    });
  }

  /** The keys of a map or the entries of a list, and else the value itself. */
  get names(): YamlValue[] {
    if (isMap(this.node)) return this.node.items.map(({ key }) => this.#child(key));
    return this.isList ? this.list('') : [this];
  }

  #child(node: unknown, fallback = this.line): YamlValue {
    const { document, lines } = this.source;
    const line = isNode(node) && node.range ? lines.linePos(node.range[0]).line : fallback;
    return new YamlValue(isAlias(node) ? node.resolve(document) : node, this.source, line);
  }
}
