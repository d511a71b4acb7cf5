function ddg_spice_rhymes(rhymes, { word }) {
  // No tab appears, and the next best answer opens. `rhymes` is undefined when the API is down.
  if (!rhymes?.length) return Spice.failed('rhymes');

  Spice.add({
    id: 'rhymes',
    name: 'Rhymes',
    signal: 'high',
    data: {
      title: `Rhymes with “${word}”`,
      description: rhymes.map((rhyme) => rhyme.word).join(', '),
    },
    meta: { sourceName: 'Datamuse', sourceUrl: 'https://www.datamuse.com/' },
    templates: { group: 'text' },
  });
}
