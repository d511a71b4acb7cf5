const OPENING = 'lorem ipsum dolor sit amet consectetur adipiscing elit'.split(' ');
const WORDS =
  `ad aliqua aliquip anim aute cillum commodo consequat culpa cupidatat deserunt do dolore duis ea eiusmod enim
  esse est et eu ex excepteur exercitation fugiat id in incididunt irure labore laboris laborum magna minim mollit nisi
  non nostrud nulla occaecat officia pariatur proident qui quis reprehenderit sed sint sunt tempor ullamco ut velit
  veniam voluptate`.split(/\s+/);

const SENTENCE_LENGTHS = [8, 11, 7, 13, 9, 12, 6];
const SENTENCES_IN_A_PARAGRAPH = 5;

export type Unit = 'word' | 'sentence' | 'paragraph';

/** A sine's later digits have no pattern that a reader would see, and are the same each time. */
const wordAt = (place: number): string =>
  OPENING[place] ?? WORDS[Math.floor(Math.abs(Math.sin(place)) * 1e6) % WORDS.length]!;

function sentences(count: number, mostWords = Infinity): string[] {
  const written: string[] = [];
  for (let place = 0; written.length < count && place < mostWords;) {
    const length = Math.min(SENTENCE_LENGTHS[written.length % SENTENCE_LENGTHS.length]!, mostWords - place);
    const text = Array.from({ length }, () => wordAt(place++)).join(' ');
    written.push(`${text[0]!.toUpperCase()}${text.slice(1)}.`);
  }
  return written;
}

/** The paragraphs of a text of that length. */
export function write(count: number, unit: Unit): string[] {
  const all =
    unit === 'word'
      ? sentences(Infinity, count)
      : sentences(unit === 'sentence' ? count : count * SENTENCES_IN_A_PARAGRAPH);
  const paragraphs: string[] = [];
  while (all.length) paragraphs.push(all.splice(0, SENTENCES_IN_A_PARAGRAPH).join(' '));
  return paragraphs;
}
