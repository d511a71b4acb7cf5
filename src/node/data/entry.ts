// What an index holds. These shapes are stored as JSON, so a change to one needs a new INDEX_VERSION, and an
// addition a new REVISION.

export interface Link {
  label: string;
  /** The title that it leads to. */
  title?: string;
  url?: string;
}

export interface Article {
  type: 'article';
  title: string;
  /** Untrusted and perhaps unbalanced. */
  html: string;
  /** Whether a newline in `html` breaks the line. */
  breaks?: boolean;
  subtitle?: string;
  url?: string;
  sourceName?: string;
  image?: string;
  categories?: string[];
  related?: Link[];
  links?: Link[];
  facts?: [label: string, value: string][];
  /** What fills the source's `url` pattern. */
  fields?: Record<string, string>;
  /** Longtail's levels 2 to 4, which are shown and searched. */
  levels?: string[];
  /** Further words for each level, which are only searched. */
  keywords?: string[];
  /** Among documents of one title, the lowest leads. */
  order?: number;
}

export interface Summary {
  title: string;
  description: string;
}

export interface Meanings {
  type: 'meanings';
  title: string;
  meanings: Summary[];
}

export interface Redirect {
  type: 'redirect';
  title: string;
  target: string;
  /** In one's own data: the row of the one entry that it leads to, as others may share the title. */
  row?: number;
  /** Where it is written. Unset for one that we made up. */
  file?: string;
  line?: number;
}

/** An article, as its category lists it. */
export interface Member extends Summary {
  type: 'member';
  category: string;
  /** Its `fullNameOf`, if it is a page. */
  fullName?: string;
}

export interface SheetRow {
  key: string;
  val: string;
  trn?: string;
  link?: string;
}

export interface Sheet {
  type: 'sheet';
  id: string;
  title: string;
  subtitle?: string;
  layout: string;
  columns?: number;
  url?: string;
  sourceName?: string;
  sections: { name: string; rows: SheetRow[] }[];
}

/** An article or a redirect that stays in its ZIM file. */
export interface Title {
  type: 'title';
  title: string;
  /** Unset if it is the title, with `_` for each space. */
  path?: string;
}

export type Entry = Article | Meanings | Redirect | Member | Sheet | Title;

/** An entry of one's own data, as the search in a reader's own words knows it. */
export interface Listed {
  title: string;
  fullName?: string;
  isSection?: true;
  aliases?: string[];
  /** Its `impliedNamesOf`. */
  implied?: string[];
  /** The words at the start of its text, each once. */
  words?: string;
}

/** An entry under its key. */
export interface Row {
  key: string;
  /** Among rows of one key the lowest comes first, and then the last to be read. */
  rank: number;
  entry: Entry;
  /** For a redirect that someone wrote, and that is therefore checked: its target's key. */
  target?: string;
  /** For full text: the terms of the title, of levels 2 to 4, and of the body. */
  terms?: string[][];
}

export const RANKS = { article: 0, meanings: 1, redirect: 2, alias: 3, coverAlias: 4, derived: 4, member: 5 };
