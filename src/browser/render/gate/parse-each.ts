import { SECRET } from '../secret';
import { parseInert } from './parse';

/**
 * Parses pieces of HTML in one run, which takes a fraction of the time of a run for each. A piece has a table cell
 * to itself, as a cell closes all that was left open in it. Gives nothing if a piece has got out of its cell.
 */
function parseTogether(pieces: string[]): Element[] | undefined {
  // A piece that ends within a tag takes the next cell with it, and so is noticed. Hence the empty one at the end.
  const cells = [...pieces, ''].map((html, index) => `<td class="${SECRET}${index}">${html}`).join('');
  // An open form is the one thing that outlasts its cell.
  if (cells.toLowerCase().includes('<form')) return undefined;
  const holder = parseInert(`<table><tr>${cells}`);
  const parsed = [...(holder.querySelector('tr')?.childNodes ?? [])] as Element[];
  const isIntact =
    holder.childNodes.length === 1 &&
    parsed.length > pieces.length &&
    parsed.every((cell, index) => cell.className === SECRET + index);
  return isIntact ? parsed.slice(0, -1) : undefined;
}

/** What `parseInert` gives for each piece. */
export const parseEach = (pieces: string[]): Element[] =>
  (pieces.length > 1 && parseTogether(pieces)) || pieces.map(parseInert);
