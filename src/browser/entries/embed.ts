import './full';
import { thePage } from '../api/callers';
import { controlsOf, openElementBar } from '../api/controls';
import { Spice as ours } from '../api/spice';
import { defineElement } from '../element/element';
import { pageControls, startFromTag, tagSettings } from '../element/script-tag';
import type { Caller } from '../page/caller';
import type { SpiceConfig } from '../page/config';
import type { Controls } from '../page/controls';
import { keepStylesheet } from '../page/load';

const script = document.currentScript as HTMLScriptElement;
const settings = tagSettings(script);
const stylesheet = `${settings.baseUrl}/dist/spice.css`;
const defaults: SpiceConfig = { ...settings, libUrl: `${settings.baseUrl}/dist/lib/` };

function styled(caller: Caller): Caller {
  caller.bar.stylesheet = stylesheet;
  return caller;
}

const controls: Controls = pageControls(ours);
controls.configure(defaults);
if (controls === ours) keepStylesheet(styled(thePage).bar, stylesheet);
defineElement((host) => controlsOf(styled(openElementBar(host))), defaults);
startFromTag(script, controls, controls === ours ? thePage.settings : defaults);
