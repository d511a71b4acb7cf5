export const LIMITS = {
  /** Characters in a line, a record, a `<doc>` or a page. */
  row: 500_000,
  /** Characters in a title. No query is longer. */
  title: 500,
  /** Elements inside one another in a `<doc>`. */
  xmlDepth: 20,
  /** Articles on a category's page. */
  category: 750,
  /** Redirects that are followed from one title. */
  hops: 8,
};

export const ROW_TOO_LONG = `this is longer than ${LIMITS.row.toLocaleString('en')} characters. Shorten or split it.`;
