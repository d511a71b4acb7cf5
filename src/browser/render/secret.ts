/** Marks what is ours within a string of HTML, as markup in API data cannot know it. */
export const SECRET = Math.random().toString(36).slice(2);
