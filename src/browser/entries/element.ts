import { defineElement } from '../element/element';
import { createRemoteBar } from '../loader/remote-bar';

export type { SpiceAnswersElement } from '../element/element';
export type { SpiceEvents } from '../page/events';

defineElement(createRemoteBar);
