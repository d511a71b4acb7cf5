// What makes a FAQ, for the reader of a page and for the search.

/** With so many questions among its titles, a source is a FAQ, and its other titles are taken for questions too. */
export const FAQ_SHARE = 1 / 3;
/** A lone heading such as "How it works" means nothing away from its page. */
const FEWEST_ON_A_PAGE = 3;

export const endsAsQuestion = (title: string): boolean => /.[?？؟]$/.test(title);

export const isFaqPage = (questions: number, headings: number): boolean =>
  questions >= Math.max(FEWEST_ON_A_PAGE, FAQ_SHARE * headings);
