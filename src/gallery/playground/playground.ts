import { SourceError } from '../../shared/source-error';
import type { Example, Problem, SourceFile } from '../../shared/gallery-protocol';
import { h } from '../dom';
import { notice, placeOf } from '../notices';
import { PATIENCE_MS, root, SILENT, type Fault } from '../runtime';
import { compile, type Build } from './compile';
import { createEditor } from './editor';
import { watchPreview } from './frame';
import { createInspector } from './inspector';
import { keepEdits } from './kept-edits';
import { missingTemplates } from './missing-templates';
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
  const editable = example.files.filter(
    ({ role, bundle }) => role !== 'backend' && role !== 'sentences' && !bundle,
  );
  const edits = keepEdits(editable);
  const reset = h('button', { class: 'g-button', hidden: '' }, 'Undo all edits');
  reset.onclick = () => (edits.forget(), location.reload());
  const editor = createEditor(editable, () => {
    reset.hidden = !edits.save();
    clearTimeout(timer);
    timer = window.setTimeout(update, TYPING_PAUSE_MS);
  });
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
        reset,
      ),
      inspector.element,
    ),
  );
  signal.addEventListener('abort', () => {
    clearTimeout(timer);
    editor.destroy();
  });
  reset.hidden = !edits.save();
  let showBuild: PreviewWindow['showBuild'];
  let lastGood: Build | undefined;

  function showProblem(problem: Problem, tone: 'error' | 'warning' = 'error'): void {
    const { file, line, message } = problem;
    const place = h('button', { class: 'g-place', title: 'Go to this line' }, placeOf(problem));
    place.onclick = () => editor.goTo(file!, line);
    errors.append(notice(tone, file ? place : tone === 'error' ? 'Error' : 'Warning', message));
  }

  /** While the files do not compile, the last answer that did stays. */
  async function update(): Promise<void> {
    const outcome = await compile(structuredClone(example)).catch((error: Error) => error);
    if (signal.aborted || !showBuild) return;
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
    const isCurrent = () => build === outcome && build === lastGood;
    if (isCurrent()) for (const problem of missingTemplates(build.example)) showProblem(problem, 'warning');
    let hasResult = false;
    showBuild(build, settings, {
      onResult: (result) => ((hasResult = true), inspector.add(result)),
      onFault: (fault) => isCurrent() && showProblem(locate(fault, build)),
      onWarning: (message) => isCurrent() && showProblem({ message }, 'warning'),
    });
    setTimeout(() => {
      if (isCurrent() && !hasResult && !errors.hasChildNodes())
        errors.append(notice('note', 'No answer.', SILENT));
    }, PATIENCE_MS);
  }

  await watchPreview(frame, (loaded) => {
    showBuild = loaded;
    void update();
  });
}
