import type { HTMLAttributes, PublicProps } from 'vue';
import type { SpiceAnswersElement, SpiceEvents } from '../dist/element.js';
import type { SpiceAnswersAttributes } from './element-attributes.js';

/** `@spice:answer` in a template. */
type Listeners = {
  [Name in keyof SpiceEvents as `on${Capitalize<Name>}`]?: (event: CustomEvent<SpiceEvents[Name]>) => void;
};

declare module 'vue' {
  interface GlobalComponents {
    'spice-answers': new () => SpiceAnswersElement & {
      $props: HTMLAttributes & PublicProps & SpiceAnswersAttributes & Listeners;
    };
  }
}
