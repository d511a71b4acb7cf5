import { KeyFilter } from '../indexing/filter';
import { queryAny, Server } from './postgres-servers';
import { CATALOG, createCatalog, headingLexeme, replaceTable, tableOf } from './postgres-writer';
import { MOST_RANKED, MOST_RESULTS, type Index, type IndexSummary, type Store } from './store';

const NO_SUCH_TABLE = '42P01';
/** A filter may be some megabytes. */
const CATALOG_MS = 10_000;
/** From the body up to the title: about what one match there adds to SQLite's BM25. */
const LEVEL_WEIGHTS = '{0.6, 0.8, 0.9, 1}';
/** Matches that are ranked when any term will do. All of them could take longer than a query may. */
const MOST_WEIGHED = 3000;

/** `xmin` is the transaction that wrote the row, so a new build of the same data differs too. */
const VERSION = 'stamp || xmin::text AS version';

type Read = <Row>(text: string, values: unknown[]) => Promise<Row[]>;
type Match = { body: string; count?: string };

/**
 * `ts_rank` does not know how rare a term is, which decides the order when a document needs only some of them. So
 * each term's rank is weighed as in BM25, and the documents of the rarest terms are the first to be ranked.
 */
const searchForAny = (table: string): string => `
  WITH found AS MATERIALIZED (
    SELECT term, ARRAY(SELECT ctid FROM ${table} WHERE terms @@ term LIMIT ${MOST_WEIGHED}) AS places
    FROM unnest($1::tsquery[]) term
  ), weighed AS MATERIALIZED (
    SELECT term, ln(($2::float8 + 1) / (cardinality(places) + 0.5)) AS weight FROM found
  )
  SELECT body FROM ${table}
  WHERE ctid = ANY (ARRAY(SELECT unnest(places) FROM found ORDER BY cardinality(places) LIMIT ${MOST_WEIGHED}))
  ORDER BY (SELECT sum(weight * ts_rank('${LEVEL_WEIGHTS}', terms, term, 1)) FROM weighed) DESC, id
  LIMIT ${MOST_RESULTS}`;

/** Ranked by any of the terms, since by all of them `ts_rank` measures only how close they stand. */
const searchForAll = (table: string): string => `
  SELECT body, count(*) OVER () AS count
  FROM (
    SELECT id, body, ts_rank(terms, $2::tsquery, 1) AS score FROM ${table} WHERE terms @@ $1::tsquery LIMIT ${MOST_RANKED}
  ) scored
  ORDER BY score DESC, id LIMIT ${MOST_RESULTS}`;

function queriesOn(table: string, documents: number, read: Read): Pick<Index, 'find' | 'findRow' | 'search'> {
  const finder =
    (condition: string): Index['find'] =>
    async (...values) => {
      const select = `SELECT id, rank, body FROM ${table} WHERE ${condition}`;
      const rows = await read<{ id: string; rank: number; body: string }>(select, values);
      return rows.map(({ id, rank, body }) => ({ row: Number(id), rank, entry: JSON.parse(body) }));
    };
  return {
    find: finder('key = $1 ORDER BY rank, id DESC LIMIT $2'),
    findRow: finder('key = $1 AND id = $2'),
    async search({ terms, needsAll, inHeadings }) {
      // A term holds only letters and digits.
      const lexemes = terms.map((term) => `'${term}'`);
      const wanted = inHeadings ? terms.map(headingLexeme) : lexemes;
      const rows = needsAll
        ? await read<Match>(searchForAll(table), [wanted.join(' & '), lexemes.join(' | ')])
        : await read<Match>(searchForAny(table), [lexemes, documents]);
      return {
        articles: rows.map(({ body }) => JSON.parse(body)),
        isCut: Number(rows[0]?.count) === MOST_RANKED,
      };
    },
  };
}

/** A store that any number of servers share. Replicas take the queries in turn, and the primary those that they fail. */
export function openPostgres(url: string, replicaUrls: readonly string[]): Store {
  const primary = new Server(url);
  const replicas = replicaUrls.map((replica) => new Server(replica));
  const read: Read = (text, values) => {
    replicas.push(...replicas.splice(0, 1));
    return queryAny([...replicas, primary], text, values);
  };
  const readCatalog: Read = <Row>(text: string, values: unknown[]) =>
    queryAny<Row>([primary, ...replicas], text, values, CATALOG_MS).catch((error) => {
      if (error.code === NO_SUCH_TABLE) return [];
      throw error;
    });

  return {
    async open(source) {
      const select = `SELECT ${VERSION}, summary, filter FROM ${CATALOG} WHERE path = $1`;
      const [row] = await readCatalog<{ version: string; summary: string; filter: Buffer }>(select, [
        source.folder.path,
      ]);
      if (!row) return undefined;
      const summary: IndexSummary = JSON.parse(row.summary);
      const queries = queriesOn(tableOf(source), summary.entries, read);
      return { version: row.version, summary, filter: new KeyFilter(row.filter), ...queries, close() {} };
    },
    async replace(source, write, isWanted) {
      await primary.transaction(createCatalog);
      await primary.transaction((client) => replaceTable(client, source, write, isWanted));
    },
    async versionsOf(sources) {
      const rows = await readCatalog<{ path: string; version: string }>(
        `SELECT path, ${VERSION} FROM ${CATALOG}`,
        [],
      );
      const byPath = new Map(rows.map(({ path, version }) => [path, version]));
      return sources.map(({ folder }) => byPath.get(folder.path));
    },
    isShared: true,
    async check() {
      const [isUp, ...replicasUp] = await Promise.all([primary, ...replicas].map((server) => server.isUp()));
      return {
        postgresql: isUp!,
        ...(replicas.length > 0 && { 'postgresql replica': replicasUp.every(Boolean) }),
      };
    },
    close: async () => void (await Promise.all([primary, ...replicas].map((server) => server.close()))),
  };
}
