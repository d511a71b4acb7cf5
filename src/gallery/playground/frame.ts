import type { PreviewWindow } from './preview';

type ShowBuild = Required<PreviewWindow>['showBuild'];

/**
 * Calls `onReady` each time that the preview has loaded, and keeps the frame as tall as its answer. A script may lead
 * the frame to another page, and it is then brought back. Rejects if the server refuses the frame.
 */
export function watchPreview(
  frame: HTMLIFrameElement,
  onReady: (showBuild: ShowBuild) => void,
): Promise<void> {
  const { src } = frame;
  let hasLoaded = false;
  return new Promise((resolve, reject) => {
    frame.addEventListener('load', () => {
      const showBuild = frame.contentDocument && (frame.contentWindow as PreviewWindow).showBuild;
      if (!showBuild) {
        if (hasLoaded) frame.src = src;
        else reject(new Error('The server must allow preview.html in a frame of the same origin.'));
        hasLoaded = false;
        return;
      }
      hasLoaded = true;
      const { body, defaultView } = frame.contentDocument!;
      const fit = () => requestAnimationFrame(() => (frame.style.height = `${body.offsetHeight}px`));
      new defaultView!.ResizeObserver(fit).observe(body);
      resolve(onReady(showBuild));
    });
  });
}
