function ddg_spice_poem(poems) {
  const wanted = DDG.get_query().trim().split(/\s+/).slice(2).join(' ').toLowerCase();
  // With no match the API sends an object, and no list.
  const poem = Array.isArray(poems) && poems.find(({ title }) => title.toLowerCase() === wanted);
  if (!poem) return Spice.failed('poem');

  Spice.add({
    id: 'poem',
    name: 'Poem',
    data: poem,
    meta: { sourceName: 'PoetryDB', sourceUrl: 'https://poetrydb.org/' },
    normalize({ lines }) {
      // An empty line parts two stanzas.
      const stanzas = lines.join('\n').split(/\n{2,}/);
      return { list: stanzas.map((stanza) => ({ lines: stanza.split('\n') })) };
    },
    templates: {
      group: 'list',
      options: { subtitle_content: Spice.poem.byline, list_content: Spice.poem.stanza },
    },
  });
}
