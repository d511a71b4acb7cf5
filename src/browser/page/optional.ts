import type { Answer } from '../../shared/answer/answer';
import type { Fields } from '../../shared/answer/options';
import type { Texts, translateHelper } from '../../shared/text/translate';
import type { Caller } from './caller';

export interface MapView {
  readonly element: HTMLElement;
  /** Lets Leaflet load, once there is a pin. The element holds the map's room until then. */
  start(): void;
  show(items: Fields[], selected?: Fields): void;
  select(item?: Fields): void;
}

/** What most answers do without. A build, or the loader as it needs them, fills these in from `entries/parts`. */
export const optional: {
  purifyParser?(): (html: string) => Element;
  createMapView?(caller: Caller, answer: Answer, onPick?: (item: Fields) => void): MapView;
  play?(caller: Caller, button: HTMLElement): void;
  /** Gets each click in a bar. */
  playOnClick?(caller: Caller, event: Event): void;
  /** Runs a script's `mount`, if it has one. `drawAfresh` replaces all that is in the panel. */
  mountAnswer?(caller: Caller, answer: Answer, root: HTMLElement, drawAfresh: () => void): void;
  textHelper?(texts: Texts): ReturnType<typeof translateHelper>;
  /** Our own jQuery, in place of the page's. */
  jQuery?(): JQueryStatic | undefined;
  /** Gives a compiled plugin its own view of whichever jQuery there is. */
  createPluginJQuery?(jQuery: JQueryStatic, caller: Caller): JQueryStatic;
} = {};
