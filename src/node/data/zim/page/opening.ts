import { isAside } from './roles';
import { FORMULA, linesOf, shorten } from './text';
import { findAll, isTag, type Parent } from './tree';

/** Characters. Further sentences are taken while they fit. */
const USUAL_LENGTH = 420;
const LONGEST_SENTENCE = 700;
/** A shorter first paragraph is a label or a stray link, unless it is a sentence. */
const SHORTEST = 40;
const ENDS_SENTENCE = /[\p{Sentence_Terminal}:：]["'”’»)]*$/u;
/** `Jr.`, `U.S.` and `No.` end no sentence, though `Intl` breaks after them. */
const ENDS_SHORT_FORM = /(^|[\s.("])(\p{Lu}\p{Ll}{0,2}|Bros|\p{Ll}|vs|ca|\d{1,2})\. ?$/u;
const IN_QUOTATION = /((^|[\s(])["“„]|[«「])[^"“”«»「」]*$/;

const segmenter = new Intl.Segmenter('en', { granularity: 'sentence' });

function sentencesOf(paragraph: string): string[] {
  const sentences: string[] = [];
  for (const { segment } of segmenter.segment(paragraph.slice(0, 4 * LONGEST_SENTENCE))) {
    const last = sentences.at(-1) ?? '';
    const isInBrackets = last.lastIndexOf('(') > last.lastIndexOf(')');
    const runsOn = isInBrackets || IN_QUOTATION.test(last) || ENDS_SHORT_FORM.test(last);
    sentences.push(runsOn ? sentences.pop() + segment : segment);
  }
  return sentences;
}

/** The article's own paragraphs, from its first real one. */
export function* paragraphsOf(root: Parent, sounds: string[]): Generator<string, undefined> {
  let hasBegun = false;
  for (const element of findAll(root, isTag('p', 'h2', 'h3'), isAside)) {
    if (element.tagName !== 'p') {
      if (hasBegun) return;
      continue;
    }
    const text = linesOf(element, sounds, isAside).join(' ');
    hasBegun ||= text.length >= SHORTEST || ENDS_SENTENCE.test(text);
    if (hasBegun && text) yield text;
  }
}

/** The first few sentences, in their paragraphs. It stops before one that needs a formula, or leads to a list. */
export function openingOf(paragraphs: Iterable<string>): string[] {
  const opening: string[] = [];
  let length = 0;
  for (const paragraph of paragraphs) {
    for (const [at, sentence] of sentencesOf(paragraph).entries()) {
      const isIncomplete = sentence.includes(FORMULA) || /[:：]$/.test(sentence);
      if (length && (isIncomplete || length + sentence.length > USUAL_LENGTH))
        return opening.map((text) => text.trim());
      const shown = shorten(sentence.replaceAll(FORMULA, '…').replace(/ ?[:：]$/, '…'), LONGEST_SENTENCE);
      opening.push(at ? opening.pop() + shown : shown);
      length += isIncomplete ? USUAL_LENGTH : shown.length;
    }
  }
  return opening;
}
