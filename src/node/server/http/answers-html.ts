import type { Service } from '../service';
import { answer, type Question, settingsFor } from './question';

/** Finished HTML for the answers that need no API, and with `wait` those of `show`, or `''` if there are none. */
export async function answersHtml(service: Service, question: Question, prefix: string): Promise<string> {
  // The loader knows the reader's zone, so it replaces an answer that had to do without.
  const guessed = new Set<string>();
  const onZoneRead = question.timeZone ? undefined : (plugin: string) => void guessed.add(plugin);
  const reply = await answer(service, { ...question, onZoneRead });
  if (!reply.answers.some(({ structuredAnswer }) => structuredAnswer)) return '';
  const { drawHtml } = await import('../draw');
  return drawHtml(service, reply, settingsFor(question, prefix), (plugin) => !guessed.has(plugin));
}
