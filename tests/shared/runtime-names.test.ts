import { readFileSync } from 'node:fs';
import Handlebars from 'handlebars';
import { expect, test, vi } from 'vitest';
import { GROUPS } from '../../src/shared/answer/groups';
import { slotClasses } from '../../src/shared/answer/variants';
import { renderHelpers } from '../../src/browser/legacy/helpers';
import { sharedHelpers } from '../../src/shared/draw/helpers/shared';
import * as names from '../../src/shared/runtime-names';

const sourceOf = (file) => readFileSync(new URL(`../../src/shared/answer/${file}`, import.meta.url), 'utf8');
const bodyOf = (file, type) =>
  new RegExp(String.raw`interface ${type}\b.*?\n\}`, 's').exec(sourceOf(file))[0];
const keysOf = (file, type) => [...bodyOf(file, type).matchAll(/^ {2}(\w+)\??[:(]/gm)].map(([, key]) => key);
const expectSame = (ours, runtimes) => expect(new Set(ours)).toEqual(new Set(runtimes));

test('the helpers are those of the runtime', () => {
  const own = Object.keys(Handlebars.create().helpers).filter((name) => !/helperMissing$/i.test(name));
  expectSame(names.HELPER_NAMES, [...own, ...Object.keys({ ...sharedHelpers, ...renderHelpers })]);
});

test('the groups are those of the runtime', () => expectSame(names.GROUP_NAMES, Object.keys(GROUPS)));

test('the options and views are those of the public types', () => {
  expectSame(names.OPTION_NAMES, keysOf('options.ts', 'AddOptions'));
  expectSame(names.TEMPLATE_KEYS, keysOf('template-options.ts', 'TemplatesOption'));
  expectSame(names.VIEW_NAMES, /\bview\?:([^;]+)/.exec(sourceOf('options.ts'))[1].match(/\w+/g));
});

test('the variants are those that the runtime takes without a warning', () => {
  expectSame(Object.keys(names.VARIANT_VALUES), keysOf('variants.ts', 'Variants'));
  const candidates = [...new Set(sourceOf('variants.ts').match(/[\w-]+/g))];
  for (const [variant, values] of Object.entries(names.VARIANT_VALUES)) {
    const isTaken = (value) => {
      const warn = vi.fn();
      slotClasses({ [variant]: value }, {}, warn);
      return !warn.mock.calls.length;
    };
    expectSame(values, [...candidates, ...values].filter(isTaken));
  }
});
