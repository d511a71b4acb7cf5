import { spacedWordsOf } from '../keys';
import { isAside, isFigure, isHidden, isInfobox } from './roles';
import { FORMULA, linesOf, shorten } from './text';
import {
  attributeOf,
  childrenOf,
  findAll,
  findFirst,
  hasClass,
  isTag,
  type Element,
  type Parent,
} from './tree';
import type { Fact, PageWords } from './types';

const LONGEST_LABEL = 50;
const LONGEST_VALUE = 160;
const MOST_FACTS = 100;
/** Pixels. Anything smaller is an icon. */
const SMALLEST_PICTURE = 60;
const BULLET = /^[•·↙-] ?/;

/** A line that ends with a mark or a word such as `by`, or starts with a bracket, runs on. */
function joinLines(lines: string[], joints: string[]): string {
  const isOpen = (text: string) =>
    /[,;:/&–，、-]$/.test(text) ||
    (/\p{Ll}$/u.test(text) && joints.some((joint) => spacedWordsOf(text).endsWith(joint)));
  return lines.reduce((text, line) => `${text}${isOpen(text) || /^[(（,]/.test(line) ? '' : ','} ${line}`);
}

function isBlank(value: string, blanks: string[]): boolean {
  const words = spacedWordsOf(value);
  return !words.trim() || blanks.includes(words);
}

/** The rows of the first infobox. Later ones are about other things, such as a song's cover versions. */
export function factsOf(root: Parent, { sounds, joints, blanks }: PageWords): Fact[] {
  const infobox = findFirst(root, isInfobox);
  const facts: Fact[] = [];
  let heading: string | undefined;
  for (const row of infobox ? findAll(infobox, isTag('tr'), isHidden) : []) {
    const cells = childrenOf(row).filter((cell) => !isHidden(cell));
    const [labels = [], values = []] = cells.map((cell) => linesOf(cell, sounds));
    const written = labels.join(' ').replace(/ ?[:：]$/, '');
    const label = written.replace(BULLET, '');
    const group = label === written ? undefined : heading;
    if (label === written) heading = label.length <= LONGEST_LABEL ? label : undefined;
    // Two plain cells are a label and its value in some wikis, but side by side they are pictures' captions.
    const isPair = cells.length === 2 && cells[1]!.tagName === 'td' && !findFirst(cells[0]!, isPicture);
    if (!isPair || !label || label.length > LONGEST_LABEL || !values.length) continue;
    const value = joinLines(values, joints);
    if (!(label + value).includes(FORMULA) && !isBlank(value, blanks))
      facts.push({ label, value: shorten(value, LONGEST_VALUE), group });
  }
  return facts.slice(0, MOST_FACTS);
}

const isDescription = hasClass('description');

/** What the infobox says that it is about. A song's may be about one recording: "Single by…". */
export function scopeOf(root: Parent, sounds: string[]): string | undefined {
  const infobox = findFirst(root, isInfobox);
  const heading =
    infobox && findFirst(infobox, (one) => one.tagName === 'th' && isDescription(one), isHidden);
  return heading && shorten(linesOf(heading, sounds).join(' '), LONGEST_VALUE);
}

function isPicture(element: Element): boolean {
  const isSmall = (side: string) => parseInt(attributeOf(element, side)) < SMALLEST_PICTURE;
  return element.tagName === 'img' && !isSmall('width') && !isSmall('height');
}

/** The address of the infobox's picture, or else of the first figure beside the opening. */
export function pictureOf(root: Parent): string | undefined {
  const isFrame = (element: Element) => isFigure(element) || element.tagName === 'h2';
  const frames = [
    findFirst(root, isInfobox),
    findFirst(root, isFrame, (one) => isAside(one) && !isFigure(one)),
  ];
  const picture = frames.map((frame) => frame && findFirst(frame, isPicture, isHidden)).find(Boolean);
  return picture && attributeOf(picture, 'src');
}
