import type { Fields, Meta } from '../../answer/options';
import { asText, isPresent } from '../../values';
import { imageUrl } from '../../urls';
import { classNames, escape, linkTo, tag } from '../markup';
import type { HelperFunctions } from './helper';

const IMAGE_ROW_HEIGHT = 160;

/** Shorthand for the built-in templates alone; plugins do not get these. */
export const builtInHelpers: HelperFunctions = {
  picture: ({ hash, renderer }, url: unknown, ...names: unknown[]) =>
    url
      ? tag('img', {
          class: classNames(...names),
          alt: hash.alt,
          'data-src': imageUrl(renderer.settings, url),
        })
      : '',
  linked: ({ fn, context }, url: unknown, className: unknown) => linkTo(url, fn(context), className),
  present: (_, value: unknown) => isPresent(value),
  anyOf: (_, ...values: unknown[]) => values.find(isPresent),
  escaped: (_, text: unknown) => escape(text),
  isList: (_, value: unknown) => Array.isArray(value),
  tileSize(_, { elClass, meta }: Fields = {}) {
    const slots = (meta as Meta | undefined)?.elClass as Record<string, string> | undefined;
    return (typeof elClass === 'string' && elClass) || slots?.tile || 'tile--c';
  },
  imageWidth(_, { tileWidth, width, height }: Fields = {}) {
    const wanted = Number(tileWidth) || (IMAGE_ROW_HEIGHT * Number(width)) / Number(height) || 200;
    return Math.round(Math.max(80, Math.min(wanted, 400)));
  },
  resultSize(_, title: unknown) {
    const { length } = asText(title);
    return length > 60 ? 'c-result--s' : length > 24 ? 'c-result--m' : 'c-result--l';
  },
  telephone: (_, phone: unknown) => `tel:${asText(phone).replace(/[^\d+]/g, '')}`,
};
