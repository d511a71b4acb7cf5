// What the parts of a page are for, by the markup that MediaWiki and its common templates write.
import { attributeOf, childrenOf, hasClass, isTag, type Element } from './tree';

const isNoText = isTag(
  ...'head script style noscript template iframe object svg audio video button select textarea rt rp'.split(
    ' ',
  ),
);
const hasHiddenClass = hasClass(
  'noprint noexcerpt sortkey mw-empty-elt mw-editsection shortdescription sr-only geo-inline geo-default geo-nondefault geo-multi-punct error',
);
const hasNoteClass = hasClass('reference mw-ref references reflist mw-references-wrap Inline-Template');
const hasSoundClass = hasClass('IPA API ipa IPA-label ext-phonos haudio audiolink respell');
const hasAsideClass = hasClass(
  'hatnote dablink rellink ambox mbox-small metadata navbox vertical-navbox sidebar toc thumb gallery quotebox ' +
    'sistersitebox side-box bandeau-container homonymie zim-footer pcs-collapse-table-container',
);
const isAsideTag = isTag('table', 'figure', 'nav', 'aside', 'header', 'footer', 'blockquote');
const HIDING_STYLE = /(^|;)\s*(display\s*:\s*none|visibility\s*:\s*hidden|font-size\s*:\s*0(px|%)?\s*(;|$))/i;

const linksToNote = (element: Element): boolean => /#(cite_note|endnote)/.test(attributeOf(element, 'href'));

const isFootnote = (element: Element): boolean =>
  hasNoteClass(element) ||
  linksToNote(element) ||
  (element.tagName === 'sup' && childrenOf(element).some(linksToNote));

export const isHidden = (element: Element): boolean =>
  isNoText(element) ||
  hasHiddenClass(element) ||
  isFootnote(element) ||
  HIDING_STYLE.test(attributeOf(element, 'style')) ||
  element.attrs.some(({ name }) => name === 'hidden');

export const isSound = (element: Element): boolean =>
  hasSoundClass(element) ||
  /pronunciation respelling/i.test(attributeOf(element, 'title')) ||
  /Pronunciation_respelling|\.(ogg|oga|wav)$/.test(attributeOf(element, 'href'));

export const isInfobox = (element: Element): boolean =>
  /(^|\s)(infobox(_v\d)?|taxobox(_v\d)?|sinottico)(\s|$)/.test(attributeOf(element, 'class')) ||
  /^Vorlage_(Infobox|Taxobox)/.test(attributeOf(element, 'id'));

/** Notices, boxes and captions, whose paragraphs are not the article's own. */
export const isAside = (element: Element): boolean =>
  isHidden(element) ||
  isAsideTag(element) ||
  hasAsideClass(element) ||
  isInfobox(element) ||
  attributeOf(element, 'role') === 'note' ||
  attributeOf(element, 'id') === 'coordinates';

export const isFormula = (element: Element): boolean =>
  element.tagName === 'math' || /\b(mwe-math-|tex\b)/.test(attributeOf(element, 'class'));

const hasFigureClass = hasClass('thumb');

export const isFigure = (element: Element): boolean =>
  element.tagName === 'figure' || hasFigureClass(element);
