import type { Mount } from 'spice-runtime';
import { MINUTE, type Result } from 'spice-runtime/kit';
import { cardOf, type Meeting } from './card';

export const mount: Mount<Result> = (root, { data, update, t }) => {
  const meeting = data.meeting as Meeting;
  root.addEventListener('input', ({ target }) => {
    const instant = meeting.start + (target as HTMLInputElement).valueAsNumber * MINUTE;
    update(cardOf({ ...meeting, instant }, t));
  });
};
