import { readFileSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import AdmZip from 'adm-zip';
import { SaxesParser } from 'saxes';
import { SourceError } from '../../../../shared/source-error';
import { LIMITS } from '../../limits';

const CHUNK_BYTES = 1 << 20;
/** How the workbooks of before 2007 start, and any that has a password. */
const COMPOUND_FILE = 0xd0cf11e0;

export const TOO_LARGE = `this holds more than ${LIMITS.workbook / 1e6} MB. Export it as CSV, which may have any size.`;

export type Attributes = Record<string, string | undefined>;

/** What to do at each element, by its name without a prefix. */
export interface Visitor {
  open?: Record<string, (attributes: Attributes) => void>;
  /** `text` is that of an element with no other inside it. */
  close?: Record<string, (text: string) => void>;
}

export interface Relation {
  /** The last word of its address, such as `worksheet`. */
  type: string;
  /** A part's name, or an address outside the file. */
  target: string;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

function parserFor(visitor: Visitor): SaxesParser {
  const [open, close] = [visitor.open, visitor.close].map((steps) => new Map(Object.entries(steps ?? {})));
  const parser = new SaxesParser();
  let [text, depth] = ['', 0];
  parser.on('doctype', () => parser.fail('it declares a document type'));
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > LIMITS.xmlDepth) parser.fail('its elements are nested too deeply');
    text = '';
    open!.get(localName(name))?.(attributes);
  });
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('closetag', ({ name }) => {
    depth--;
    close!.get(localName(name))?.(text);
  });
  return parser;
}

/** The XML files that an .xlsx file is a zip of. Every fault in them is a `SourceError`. */
export class Parts {
  readonly #entries: Map<string, AdmZip.IZipEntry>;
  #unpacked = 0;

  constructor(readonly file: string) {
    if (statSync(file).size > LIMITS.workbook) throw this.fault(TOO_LARGE);
    const bytes = readFileSync(file);
    if (bytes.length > 4 && bytes.readUInt32BE() === COMPOUND_FILE)
      throw this.fault('this has a password, or is an .xls file. Save it as .xlsx with no password.');
    const entries = this.#guard(() => new AdmZip(bytes).getEntries());
    this.#entries = new Map(entries.map((one) => [one.entryName.replaceAll('\\', '/').toLowerCase(), one]));
  }

  fault(reason: string): SourceError {
    return new SourceError(this.file, undefined, reason);
  }

  walk(name: string, visitor: Visitor): void {
    this.#guard(() => {
      const entry = this.#entries.get(name.toLowerCase());
      if (!entry) throw new Error(`it lacks ${name}`);
      // adm-zip stops at the size that an entry declares, so a bomb gains nothing by lying.
      this.#unpacked += Math.max(entry.header.size, entry.header.compressedSize);
      if (this.#unpacked > LIMITS.workbook) throw this.fault(TOO_LARGE);
      const bytes = entry.getData();
      const decoder = new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8');
      const parser = parserFor(visitor);
      for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
        parser.write(decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: true }));
      parser.close();
    });
  }

  /** What a part refers to, by id. The file as a whole has the name ''. */
  relationsOf(name: string): Map<string, Relation> {
    const { dir, base } = posix.parse(name);
    const list = posix.join(dir, '_rels', `${base}.rels`);
    const relations = new Map<string, Relation>();
    const Relationship = ({ Id = '', Type = '', Target = '', TargetMode }: Attributes) => {
      const target = TargetMode === 'External' ? Target : posix.resolve('/', dir, Target).slice(1);
      relations.set(Id, { type: posix.basename(Type), target });
    };
    if (this.#entries.has(list.toLowerCase())) this.walk(list, { open: { Relationship } });
    return relations;
  }

  #guard<Result>(read: () => Result): Result {
    try {
      return read();
    } catch (error) {
      if (error instanceof SourceError) throw error;
      const cause = (error as Error).message.replace(/^ADM-ZIP: |^\d+:\d+: |\.$/g, '');
      throw this.fault(`this is no workbook, or is damaged (${cause}). Save it again as .xlsx or CSV.`);
    }
  }
}

/** The id of the relation that an element names, whatever prefix it has. */
export const relationIdIn = (attributes: Attributes): string =>
  Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1] ?? '';

export const isOn = (flag: string | undefined): boolean => flag === '1' || flag === 'true';
