import { defineGoodie } from 'spice-runtime/server';
import { result } from '../_shared/result';

function decode(base64: string): string | undefined {
  try {
    const bytes = Buffer.from(atob(base64), 'latin1');
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Not Base64, or not text: no answer is better than a garbled one.
    return undefined;
  }
}

export default defineGoodie({
  triggers: /^base64 (encode|decode) (.+)$/i,
  handle({ matches: [verb = '', input = ''] }) {
    const operation = verb.toLowerCase();
    const title = operation === 'encode' ? Buffer.from(input).toString('base64') : decode(input);
    if (!title) return;
    return result('Base64', { title, subtitle: `Base64 ${operation}: ${input}`, copy: true, code: true });
  },
});
