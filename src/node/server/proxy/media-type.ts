export type MediaKind = 'image' | 'audio';

/** No XML, SVG included: it can hold scripts, and would be served from our origin. */
const ALLOWED_LABELS = {
  image: /^image\/(?!.*(svg|xml))[\w.+-]+$/,
  audio: /^(audio\/(?!.*xml)[\w.+-]+|application\/ogg)$/,
};

/* eslint-disable no-control-regex */
/** How the files that browsers can show or play begin. */
const SIGNATURES: Record<MediaKind, Record<string, RegExp>> = {
  image: {
    'image/png': /^\x89PNG\r\n\x1a\n/,
    'image/jpeg': /^\xff\xd8\xff/,
    'image/gif': /^GIF8[79]a/,
    'image/webp': /^RIFF.{4}WEBP/s,
    'image/avif': /^.{4}ftypavi[fs]/s,
    'image/bmp': /^BM.{4}\0{4}/s,
    'image/x-icon': /^\0\0\x01\0/,
  },
  audio: {
    'audio/mpeg': /^(ID3|\xff[\xe2\xe3\xf2\xf3\xfa\xfb])/,
    'audio/aac': /^\xff[\xf0\xf1\xf8\xf9]/,
    'audio/ogg': /^OggS/,
    'audio/wav': /^RIFF.{4}WAVE/s,
    'audio/flac': /^fLaC/,
    'audio/mp4': /^.{4}ftypM4A/s,
  },
};
/* eslint-enable no-control-regex */
const MARKUP = /^(\xef\xbb\xbf)?\s*<[!?a-z]/i;
const SNIFFED_BYTES = 256;

/** The type to serve a file as: its label if that is allowed, else what its first bytes show. */
export function mediaTypeOf(kind: MediaKind, label: unknown, start?: Buffer): string | undefined {
  const head = start?.toString('latin1', 0, SNIFFED_BYTES) ?? '';
  if (MARKUP.test(head)) return undefined;
  const type = String(label).split(';')[0]!.trim().toLowerCase();
  if (ALLOWED_LABELS[kind].test(type)) return type;
  return Object.entries(SIGNATURES[kind]).find(([, signature]) => signature.test(head))?.[0];
}
