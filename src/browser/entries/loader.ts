import { defineElement } from '../element/element';
import { pageControls, startFromTag, tagSettings } from '../element/script-tag';
import { createRemoteBar } from '../loader/remote-bar';
import type { SpiceConfig } from '../page/config';

const script = document.currentScript as HTMLScriptElement;
const defaults = tagSettings(script);
const settings: SpiceConfig = {};
const ours = createRemoteBar(undefined, settings);
const controls = pageControls(ours);

// Until the runtime comes and fills in the rest, this is all that `Spice` has.
if (!Object.hasOwn(window, 'Spice')) {
  const __plugin = (...given: unknown[]) => Object.getPrototypeOf(ours).__plugin(...given);
  Object.assign(window, { Spice: Object.assign(ours, { __plugin, __awaitsRuntime: true }) });
}
controls.configure(defaults);
defineElement(createRemoteBar, defaults);
startFromTag(script, controls, controls === ours ? settings : defaults);
