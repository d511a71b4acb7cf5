import { result } from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import { faceOf } from './face';

export default defineGoodie({
  handle: ({ t }) => result(t('name'), { ...faceOf(0, false, []) }, { content: 'DDH.stopwatch.controls' }),
});
