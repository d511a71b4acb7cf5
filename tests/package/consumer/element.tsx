/// <reference types="spice-runtime/element/react" />
/// <reference types="spice-runtime/element/vue" />
import 'spice-runtime/element';
import type { GlobalComponents } from 'vue';

const bar = document.querySelector('spice-answers')!;
bar.query = 'tides dover';
bar.addEventListener('spice:answer', ({ detail }) => detail.items.length);

export const inReact = <spice-answers query="tides" onspice:answer={({ detail }) => detail.id} />;
// @ts-expect-error -- There is no such theme.
export const wrongInReact = <spice-answers theme="sepia" />;

type VueProps = InstanceType<GlobalComponents['spice-answers']>['$props'];
export const inVue: VueProps = { query: 'tides', 'onSpice:answer': ({ detail }) => detail.id };
// @ts-expect-error -- A query is text.
export const wrongInVue: VueProps = { query: 7 };
