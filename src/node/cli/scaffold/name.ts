/** Taken by a member of `Spice`, by a file that we serve or read, or by a folder that holds no plugins. */
const RESERVED =
  /^(add|failed|configure|search|clear|template|render|nra|constructor|spice|embed|backend|share|dist|node_modules)$/;
const LONGEST = 100;

export interface Names {
  /** `Tide Times`: the tab's label. */
  title: string;
  /** `tide_times`: the folder, the script and the callback. */
  name: string;
  /** `tide times` */
  trigger: string;
}

export function namesOf(given: string): Names {
  const title = given.normalize().trim().replace(/\s+/g, ' ');
  const name = title
    .normalize('NFD')
    .replace(/(?<=\p{Script=Latin})\p{Mark}+|['’]/gu, '')
    .normalize()
    .toLowerCase()
    .match(/[\p{L}\p{Nd}][\p{L}\p{Mn}\p{Mc}\p{Nd}]*/gu)
    ?.join('_');
  if (!name) throw new Error('A plugin\'s name needs a letter or a digit. Try: spice new "Tide Times"');
  if (Buffer.byteLength(name) > LONGEST)
    throw new Error('That name is too long for a file. Use a few words.');
  if (RESERVED.test(name))
    throw new Error(`Spice itself uses the name "${name}". Add a word, as in "My ${title}".`);
  return { title, name, trigger: title.toLowerCase().replaceAll('_', ' ').trim() };
}
