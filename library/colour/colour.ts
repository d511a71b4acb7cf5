import type { Color } from 'culori/fn';
import type { Mount } from 'spice-runtime';
import { describe, toRgb } from './card';

export const mount: Mount<ReturnType<typeof describe>> = (root, { data: { main, alpha }, update, t }) => {
  const slider = (name: string) => root.querySelector<HTMLInputElement>(`[name=${name}]`)!.valueAsNumber;
  root.addEventListener('input', ({ target }) => {
    const { type, value } = target as HTMLInputElement;
    const picked: Color =
      type === 'color'
        ? { ...toRgb(value)!, alpha }
        : {
            mode: 'hsl',
            h: slider('hue'),
            s: slider('saturation') / 100,
            l: slider('lightness') / 100,
            alpha,
          };
    update(describe(toRgb(picked), picked, main, t));
  });
};
