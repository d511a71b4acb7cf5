// Measures how well a FAQ is found in other words (run `npm run build` first):
//   node bench/data/faq.mjs SOURCE REWORDINGS UNRELATED [postgres://...]
// SOURCE is a data source's folder. REWORDINGS has a question, a tab and a rewording on each line, or the question
// alone if it has none. UNRELATED has a search on each line.
import { readFileSync } from 'node:fs';
import { openService } from './run.mjs';
import { createCosine } from './tf-idf.mjs';

const [dir, rewordingsFile, unrelatedFile, database] = process.argv.slice(2);
const linesOf = (file) => readFileSync(file, 'utf8').split(/\r?\n/).filter(Boolean);
const rows = linesOf(rewordingsFile).map((line) => line.split('\t'));
const rewordings = rows.filter(([, rewording]) => rewording);
const unrelated = linesOf(unrelatedFile);
const share = (part, whole) => `${part} of ${whole} (${((100 * part) / (whole || 1)).toFixed(1)}%)`;

const service = await openService(dir, database);
async function ask(query) {
  const data = (await service.answers(query)).answers[0]?.structuredAnswer.data;
  if (!data) return { titles: [] };
  return data.isOffer
    ? { titles: data.items.map(({ title }) => title) }
    : { titles: [data.title], isDirect: true };
}
const [asked, strays] = [[], []];
for (const [question, rewording] of rewordings) asked.push({ question, ...(await ask(rewording)) });
for (const query of unrelated) strays.push(await ask(query));
await service.close();

const isRight = ({ question, titles }) => titles.includes(question);
const direct = asked.filter(({ isDirect }) => isDirect);
const answered = strays.filter(({ titles }) => titles.length);
console.log(`Right one shown or offered: ${share(asked.filter(isRight).length, asked.length)}`);
console.log(
  `Direct answers that are wrong: ${share(direct.length - direct.filter(isRight).length, direct.length)}`,
);
console.log(`Unrelated searches with a card: ${share(answered.length, unrelated.length)}`);
console.log(`Those with a direct answer: ${answered.filter(({ isDirect }) => isDirect).length}`);

// The cosine has no threshold of its own, so it gets those at which it answers as many unrelated searches, and 3%.
const nearest = createCosine([...new Set(rows.map(([question]) => question))]);
const strayScores = unrelated.map((query) => nearest(query)[0].score).sort((a, b) => b - a);
for (const count of [answered.length, Math.floor(0.03 * unrelated.length)]) {
  const found = rewordings.filter(([question, rewording]) => {
    const three = nearest(rewording);
    return three[0].score > strayScores[count] && three.some((near) => near.question === question);
  });
  console.log(
    `TF-IDF, answering ${share(count, unrelated.length)}: ${share(found.length, rewordings.length)}`,
  );
}
