const wordsOf = (text) => text.toLowerCase().match(/[\p{L}\p{N}]{2,}/gu) ?? [];

/** The yardstick: a plain TF-IDF cosine. Returns a function that gives a query's three nearest questions. */
export function createCosine(questions) {
  const counts = new Map();
  for (const question of questions)
    for (const word of new Set(wordsOf(question))) counts.set(word, (counts.get(word) ?? 0) + 1);
  function vectorOf(text) {
    const vector = new Map();
    for (const word of wordsOf(text)) {
      const rarity = 1 + Math.log((questions.length + 1) / ((counts.get(word) ?? 0) + 1));
      vector.set(word, (vector.get(word) ?? 0) + rarity);
    }
    const length = Math.hypot(...vector.values());
    return new Map([...vector].map(([word, weight]) => [word, weight / length]));
  }
  const vectors = questions.map(vectorOf);
  return (query) => {
    const asked = [...vectorOf(query)];
    const cosineOf = (vector) =>
      asked.reduce((sum, [word, weight]) => sum + weight * (vector.get(word) ?? 0), 0);
    return questions
      .map((question, at) => ({ question, score: cosineOf(vectors[at]) }))
      .sort((a, b) => b.score - a.score)
      .slice(0, 3);
  };
}
