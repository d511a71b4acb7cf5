/** The fewest bytes that are worth compressing. */
export const WORTH_COMPRESSING = 1024;
