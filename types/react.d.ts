import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { SpiceAnswersElement, SpiceEvents } from '../dist/element.js';
import type { SpiceAnswersAttributes } from './element-attributes.js';

/** React 19 listens for the event that follows `on`, as it is spelt: `onspice:answer`. */
type Listeners = {
  [Name in keyof SpiceEvents as `on${Name}`]?: (event: CustomEvent<SpiceEvents[Name]>) => void;
};

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'spice-answers': DetailedHTMLProps<HTMLAttributes<SpiceAnswersElement>, SpiceAnswersElement> &
        SpiceAnswersAttributes &
        Listeners;
    }
  }
}
