interface BookAuthor {
  key: string;
  name: string;
  work_count: number;
}

interface BookWork {
  title: string;
  first_publish_year?: number;
  edition_count: number;
  number_of_pages_median?: number;
}

/** The search also finds people whose names merely share a word, and lesser records of the same person. */
function bestAuthor(authors: BookAuthor[]): BookAuthor | undefined {
  const lettersOf = (text: string) => text.toLowerCase().normalize('NFD').replace(/\P{L}/gu, '');
  const query = lettersOf(DDG.get_query());
  const named = authors.filter(({ name }) => query === lettersOf(`books written by ${name}`));
  return named.sort((a, b) => b.work_count - a.work_count)[0];
}

async function ddg_spice_books(response?: { docs?: BookAuthor[] }) {
  const author = bestAuthor(response?.docs ?? []);
  if (!author) return Spice.failed('books');

  const reply = await fetch(`/js/spice/books_works/${author.key}`).catch(() => null);
  if (!reply?.ok) return Spice.failed('books');
  const { docs }: { docs: BookWork[] } = await reply.json();

  Spice.add({
    id: 'books',
    name: 'Books',
    data: docs,
    meta: {
      itemType: 'books',
      searchTerm: author.name,
      sourceName: 'Open Library',
      sourceUrl: `https://openlibrary.org/authors/${author.key}`,
      hideModeSwitch: true,
    },
    normalize: () => ({ canExpand: true }),
    templates: { item: 'base_expanding_item', options: { content: Spice.books.book } },
  });
}
