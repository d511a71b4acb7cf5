// Writes ARPAbet, such as `K ER1 N AH0 L`, in the phonetic alphabet and in the spelling of an English dictionary's key.

const tableOf = (text: string): Map<string, string[]> =>
  new Map(text.split(/\s+/).map((entry) => [entry.split(':')[0]!, entry.split(':').slice(1)]));

/** Each with its phonetic sign and its respelling. Any other consonant is its own letter in both. */
const SOUNDS =
  tableOf(`AA:ɑ:ah AE:æ:a AH:ʌ:uh AH0:ə:uh AO:ɔ:aw AW:aʊ:ow AY:aɪ:y EH:ɛ:eh ER:ɝ:ur ER0:ɚ:er EY:eɪ:ay IH:ɪ:ih
  IY:i:ee OW:oʊ:oh OY:ɔɪ:oy UH:ʊ:uu UW:u:oo CH:tʃ:ch DH:ð:dh G:ɡ:g HH:h:h JH:dʒ:j NG:ŋ:ng SH:ʃ:sh TH:θ:th Y:j:y ZH:ʒ:zh`);

/** The runs of consonants that can start a syllable. */
const ONSET =
  /^(?:(?!NG)\w+|[PBKGF] [LRY]|[TD] [RW]|[KG] W|(?:TH|SH) R|(?:M|V|HH) Y|S [PTKMNLWF]|S [PTK] R|S P [LY]|S K [WY])?$/;
/** Under stress, these cannot end a syllable. */
const SHORT = /^(?:AE|EH|IH|UH|AH)[12]$/;

const isVowel = (sound: string): boolean => /\d$/.test(sound);
const stressOf = (syllable: string[]): string => syllable.find(isVowel)?.at(-1) ?? '0';
const writingsOf = (sound: string): string[] =>
  SOUNDS.get(sound) ?? SOUNDS.get(sound.replace(/\d/, '')) ?? [sound.toLowerCase(), sound.toLowerCase()];

/** Each syllable starts with as many consonants as it can, but for one that `keeps` holds for the vowel before. */
function syllablesOf(arpabet: string, keeps: (vowel: string, next: string) => boolean): string[][] {
  const sounds = arpabet.split(' ');
  const vowels = sounds.flatMap((sound, at) => (isVowel(sound) ? at : []));
  const starts = vowels.map((vowel, count) => {
    if (!count) return 0;
    const before = vowels[count - 1]!;
    let start = before + 1;
    if (start < vowel && !sounds[vowel]!.endsWith('1') && keeps(sounds[before]!, sounds[start]!)) start++;
    while (!ONSET.test(sounds.slice(start, vowel).join(' '))) start++;
    return start;
  });
  return starts.map((start, at) => sounds.slice(start, starts[at + 1]));
}

export function phonetic(arpabet: string): string {
  const syllables = syllablesOf(arpabet, () => false);
  const markOf = (syllable: string[]) =>
    syllables.length > 1 ? ['', 'ˈ', 'ˌ'][Number(stressOf(syllable))] : '';
  return `/${syllables.map((syllable) => markOf(syllable) + syllable.map((sound) => writingsOf(sound)[0]).join('')).join('')}/`;
}

/** Spellings that an English reader would otherwise say wrongly. */
const PLAINER: [RegExp, string][] = [
  [/ahr/, 'ar'],
  [/awr/, 'or'],
  [/ehr/, 'air'],
  [/ihr/, 'eer'],
  [/ngk/, 'nk'],
  [/([ei])h(?=.)/, '$1'],
  [/^ge(?!e)/, 'ghe'],
  [/^gee/, 'ghee'],
  [/(?<=[aeiou])s$/, 'ss'],
];

function respellSyllable(syllable: string[]): string {
  const letters = syllable.map((sound, at) => {
    if (!sound.startsWith('AY')) return writingsOf(sound)[1];
    return at ? 'y' : 'eye';
  });
  const written = PLAINER.reduce((text, change) => text.replace(...change), letters.join(''));
  // `fyt` might be read as "fit", and `fyte` is not.
  return syllable.at(-2)?.startsWith('AY') && syllable.length > 2
    ? `${written.replace(/ss$/, 's')}e`
    : written;
}

/** The stressed syllable is in capitals: `KUR-nuhl`. */
export const respelt = (arpabet: string): string =>
  syllablesOf(arpabet, (vowel, next) => SHORT.test(vowel) || (next === 'R' && /^A[AO][12]/.test(vowel)))
    .map((syllable) =>
      stressOf(syllable) === '1' ? respellSyllable(syllable).toUpperCase() : respellSyllable(syllable),
    )
    .join('-');
