import type { Service } from '../service';
import { answer, type Question, settingsFor } from './question';

/** Finished HTML for the answers that need no API, or `''` if there are none. */
export async function answersHtml(service: Service, question: Question, prefix: string): Promise<string> {
  const reply = await answer(service, question);
  if (!reply.answers.some(({ structuredAnswer }) => structuredAnswer)) return '';
  const { drawHtml } = await import('../draw');
  return drawHtml(service, reply, settingsFor(question, prefix), () => true);
}
