// What is taken from an article. All of it is plain text, so none of an article's markup reaches a reader.

export interface Fact {
  label: string;
  value: string;
  /** The heading that it stands under, as "Total" does under "Population". */
  group?: string;
}

export interface Meaning {
  title: string;
  description: string;
}

export interface Page {
  title: string;
  /** The paragraphs of its opening. None on a page of meanings. */
  opening: string[];
  facts: Fact[];
  /** What the facts are about, if the infobox says. */
  scope?: string;
  meanings: Meaning[];
  /** A `data:` URL. */
  picture?: string;
  url?: string;
  /** `CC BY-SA 4.0` */
  licence?: string;
}

/** Phrases of the file's language, each as `spacedWordsOf` gives it. */
export interface PageWords {
  /** They end the first line of a page of meanings, or its title. */
  meanings: string[];
  /** They stand beside a pronunciation. */
  sounds: string[];
  /** A line of an infobox that ends with one runs on. */
  joints: string[];
  /** A row that says only this has no value. */
  blanks: string[];
}
