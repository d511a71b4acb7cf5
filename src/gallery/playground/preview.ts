// Runs in the playground's frame, whose own width decides the runtime's layout.
import { settings, Spice, toFault, watchFaults, watchResults, type Fault, type Result } from '../runtime';
import { serveSamples } from '../sample-server';
import type { Build } from './compile';

export interface Look {
  theme: string;
  direction: string;
}

export interface Listener {
  onFault(fault: Fault): void;
  onResult(result: Result): void;
  onWarning(message: string): void;
}

export interface PreviewWindow extends Window {
  showBuild?(build: Build, look: Look, listener: Listener): void;
}

const stylesheet = new CSSStyleSheet();
let listener: Listener | undefined;

function runScripts({ compiled }: Build): void {
  // A callback that an edit has removed must not live on from the last run.
  for (const name of Object.keys(window))
    if (name.startsWith('ddg_spice_')) Reflect.set(window, name, undefined);
  for (const [name, { script }] of compiled) {
    try {
      window.eval(`${script}\n//# sourceURL=${encodeURI(name)}.js?v=edited`);
    } catch (error) {
      listener?.onFault(toFault(error));
    }
  }
}

document.adoptedStyleSheets = [stylesheet];
watchFaults((fault) => listener?.onFault(fault));
watchResults((result) => listener?.onResult(result));

// The runtime tells of a slip, such as an unknown group, only in the console.
const { warn } = console;
console.warn = (...parts: unknown[]) => {
  if (String(parts[0]).startsWith('Spice')) listener?.onWarning(String(parts[0]));
  warn(...parts);
};

// A link that the frame followed would take the preview's place.
addEventListener(
  'click',
  ({ target }) => (target as Element).closest?.('a[href]:not([href^="#"])')?.setAttribute('target', '_blank'),
  true,
);

(window as PreviewWindow).showBuild = (build, { theme, direction }, given) => {
  listener = given;
  document.documentElement.dir = direction;
  document.documentElement.style.colorScheme = theme;
  stylesheet.replaceSync([...build.compiled.values()].map((plugin) => plugin.stylesheet ?? '').join('\n'));
  Spice.configure({ ...settings, theme: theme as 'light' | 'dark' });
  serveSamples(build.example);
  // The search ends the last query at once, and asks for its plans only after the scripts have run.
  void Spice.search(build.example.query);
  runScripts(build);
};
