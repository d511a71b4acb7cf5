import { SourceError } from '../../shared/source-error';
import type { Example, Problem, SourceFile } from '../../shared/gallery-protocol';
import { h } from '../dom';
import { notice, placeOf } from '../notices';
import { root, type Fault } from '../runtime';
import { compile, type Build } from './compile';
import { createEditor } from './editor';
import { createInspector } from './inspector';
import type { PreviewWindow } from './preview';
import { createSwitches, type Settings } from './switches';

const TYPING_PAUSE_MS = 250;

function locate({ message, frames }: Fault, { compiled }: Build): Problem {
  if (message.startsWith('EvalError')) {
    return {
      message: "This server's policy keeps edits from running. Allow 'unsafe-eval' for preview.html.",
    };
  }
  return { message, ...frames.map(({ name, line }) => compiled.get(name)?.locate(line)).find(Boolean) };
}

const cannotEdit = ({ path }: SourceFile): HTMLElement =>
  notice(
    'note',
    `${path} cannot be edited here.`,
    'It imports other files, and the playground has no bundler. Edit it under ',
    h('code', {}, 'spice dev'),
    '.',
  );

/** Waits for the frame, and keeps it as tall as its answer. */
async function loadPreview(frame: HTMLIFrameElement): Promise<Required<PreviewWindow>['showBuild']> {
  await new Promise((resolve) => frame.addEventListener('load', resolve, { once: true }));
  const { showBuild } = frame.contentDocument
    ? (frame.contentWindow as PreviewWindow)
    : ({} as PreviewWindow);
  if (!showBuild) throw new Error('The server must allow preview.html in a frame of the same origin.');
  const { body, defaultView } = frame.contentDocument!;
  const fit = () => requestAnimationFrame(() => (frame.style.height = `${body.offsetHeight}px`));
  new defaultView!.ResizeObserver(fit).observe(body);
  return showBuild;
}

/** Shows an example beside an editor of its files, until `signal` aborts. */
export async function openPlayground(
  example: Example,
  container: HTMLElement,
  signal: AbortSignal,
): Promise<void> {
  const theme = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  const settings: Settings = { width: '100%', theme, direction: 'ltr' };
  const frame = h('iframe', { title: 'Preview', src: new URL('preview.html', root).href });
  const errors = h('div', { class: 'g-notices', 'aria-live': 'polite' });
  const inspector = createInspector();
  let timer: number | undefined;
  const editor = createEditor(
    example.files.filter(({ role, bundle }) => role !== 'backend' && !bundle),
    () => {
      clearTimeout(timer);
      timer = window.setTimeout(update, TYPING_PAUSE_MS);
    },
  );
  container.replaceChildren(
    h('section', { class: 'g-stage', 'aria-label': 'Preview' }, createSwitches(settings, update), frame),
    h(
      'div',
      'g-columns g-columns--playground',
      h(
        'div',
        'g-workbench',
        ...example.files.filter(({ bundle }) => bundle).map(cannotEdit),
        editor.element,
        errors,
      ),
      inspector.element,
    ),
  );
  signal.addEventListener('abort', () => {
    clearTimeout(timer);
    editor.destroy();
  });
  const preview = loadPreview(frame);
  let lastGood: Build | undefined;

  function showProblem(problem: Problem): void {
    const { file, line, message } = problem;
    const place = h('button', { class: 'g-place', title: 'Go to this line' }, placeOf(problem));
    place.onclick = () => editor.goTo(file!, line);
    errors.append(notice('error', file ? place : 'Error', message));
  }

  /** While the files do not compile, the last answer that did stays. */
  async function update(): Promise<void> {
    const showBuild = await preview;
    const outcome = await compile(structuredClone(example)).catch((error: Error) => error);
    if (signal.aborted) return;
    errors.replaceChildren();
    if (outcome instanceof SourceError) showProblem({ ...outcome, message: outcome.reason });
    else if (outcome instanceof Error) showProblem({ message: outcome.message });
    else lastGood = outcome;
    const build = lastGood;
    if (!build) return;
    frame.style.width = settings.width;
    // Lays the frame out now, as the runtime reads its width as soon as it runs.
    frame.getBoundingClientRect();
    inspector.clear();
    showBuild(build, settings, {
      onResult: inspector.add,
      onFault: (fault) => build === outcome && showProblem(locate(fault, build)),
    });
  }

  await update();
}
