import type { Catalog, Problem } from '../shared/gallery-protocol';
import { read } from './data';
import { byId } from './dom';
import { root, type Fault } from './runtime';

const MODES = { live: 'Live', record: 'Recording', offline: 'Offline' };

function showMode(label: string, state: string): void {
  byId('g-mode').textContent = label;
  byId('g-mode').dataset.state = state;
}

/** Shows what is behind the page, and calls `onChange` when the server's plugins differ from the page's. */
export function followServer({ server }: Catalog, onChange: () => void): void {
  if (!server) return showMode('Static copy', 'static');
  let events: EventSource | undefined;
  // A browser allows few connections to one server, so a tab in the background gives its own up.
  const connect = () => {
    events?.close();
    if (document.hidden) return;
    events = new EventSource(new URL('_gallery/events', root));
    events.onmessage = ({ data }) => {
      showMode(MODES[server.mode], server.mode);
      if (data !== server.revision) onChange();
    };
    events.onerror = () => showMode('Server stopped', 'stopped');
  };
  showMode(MODES[server.mode], server.mode);
  document.addEventListener('visibilitychange', connect);
  connect();
}

/** Asks the server for the source file and line of a fault. */
export async function locate({ message, frames }: Fault, { server }: Catalog): Promise<Problem> {
  if (!server || !frames.length) return { message };
  const search = new URLSearchParams(frames.map(({ name, line }) => ['at', `${name}:${line}`]));
  return { ...(await read<Partial<Problem>>(`place?${search}`).catch(() => ({}))), message };
}
