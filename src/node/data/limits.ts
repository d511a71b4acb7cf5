export const LIMITS = {
  /** Characters in a line, a record, a `<doc>` or a page. */
  row: 500_000,
  /** Characters in a title. No query is longer. */
  title: 500,
  /** Bytes in a workbook, packed or unpacked, and characters in its cells. */
  workbook: 100_000_000,
  /** Columns in a workbook's sheet. */
  columns: 1000,
  /** Elements inside one another in a `<doc>` or a workbook. */
  xmlDepth: 20,
  /** Articles on a category's page. */
  category: 750,
  /** Redirects that are followed from one title. */
  hops: 8,
};

export const ROW_TOO_LONG = `this is longer than ${LIMITS.row.toLocaleString('en')} characters. Shorten or split it.`;
