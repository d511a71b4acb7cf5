// Perl has its own request fields and, for t/*.t, its own word triggers. They must not drift from the engine's.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { queryFields, splitQuery } from '../../../src/node/server/engine/query';
import { WordIndex } from '../../../src/node/server/engine/word-index';
import { evaluate, hasPerl } from './support';

const textOf = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 9 }).map((list) => list.join(''));
const sample = (arbitrary) => fc.sample(arbitrary, { seed: 15, numRuns: 1000 });

describe.skipIf(!hasPerl())('Perl and the engine agree', () => {
  test('on the forms of a query', () => {
    const queries = sample(textOf(...'aBÉßΣ東😀§-_?!  \t\u00a0\u0085', 'long'.repeat(60)));
    const requests = evaluate(
      'DDG::Request',
      'map { +{ %{ DDG::Request->new(query_raw => $_) } } } @$input',
      queries,
    );
    expect(requests).toMatchObject(queries.map((query) => queryFields(query)));
  });

  test('on word triggers and remainders', () => {
    const phrases = fc.array(fc.constantFrom('a', 'b', 'a b', 'b a', 'a b c', 'a-b', 'ab', 'é'), {
      minLength: 1,
      maxLength: 2,
    });
    const words = fc.dictionary(fc.constantFrom('start', 'end', 'startend', 'any'), phrases, { minKeys: 1 });
    const cases = sample(
      fc.record({ words, query: textOf('a ', 'A', 'b', ' b', ' c', 'É', ' ', ' ', '-', '?', '!') }),
    );
    const inEngine = cases.map(({ words, query }) => {
      const index = new WordIndex();
      for (const [kind, list] of Object.entries(words))
        for (const phrase of list) index.add(kind, phrase, 'plugin');
      return [
        query,
        ...[...index.match(splitQuery(query)).values()].map((hit) => [hit.trigger, hit.remainder]),
      ];
    });
    const hits = 'Spice::Test::Words->new($_)->hits(DDG::Request->new(query_raw => $_->{query}))';
    const expression = `map { [$_->{query}, map { [@$_{qw(matched_trigger remainder)}] } ${hits}] } @$input`;
    expect(evaluate('DDG::Request; use Spice::Test::Words', expression, cases)).toEqual(inEngine);
    expect(inEngine.filter((found) => found.length > 1).length).toBeGreaterThan(200);
  });
});
