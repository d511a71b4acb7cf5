import { subjectOf, tidy } from './query';

/** What a query asks to have made. It is empty for `what is a uuid`, which asks for an explanation. */
export const requestIn = (query: string): string => (/^what\D*$/i.test(tidy(query)) ? '' : subjectOf(query));
