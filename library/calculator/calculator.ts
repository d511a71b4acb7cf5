import type { Mount } from 'spice-runtime';
import { mountFormula } from './formulas/mount';
import { mountGraph } from './graph/mount';
import { mountKeypad } from './keypad/mount';

const BY_PART = { pad: mountKeypad, graph: mountGraph, sheet: mountFormula };

export const mount: Mount<object> = (root, context) => {
  for (const [part, mountPart] of Object.entries(BY_PART))
    if (part in context.data) (mountPart as Mount<object>)(root, context);
};
