export const fernScript = (more = '') => `function ddg_spice_fern(plants) {
  if (!plants) return Spice.failed('fern');
  Spice.add({
    id: 'fern',
    name: 'Plants',
    data: plants,
    templates: { group: 'base', options: { content: Spice.fern.content } },
    ${more}
  });
}
`;

export const fernBackend = (upstream, trigger = 'fern') => `export default {
  triggers: { start: '${trigger}' },
  to: '${upstream}/plants?q=$1&key={{ENV{FERN_KEY}}}',
  wrap_jsonp_callback: true,
  alt_to: { soil: { to: '${upstream}/soil/$1' } },
  handle({ remainder }) {
    if (remainder === 'rot') throw new Error('the roots are gone');
    return remainder || undefined;
  },
};
`;

/** The files of a plugins' folder with one plugin, which has no samples. */
export const fern = (upstream) => ({
  '.env': 'FERN_KEY=frondsecret',
  'fern/fern.js': fernScript(),
  'fern/content.handlebars': '<p class="plant">Water {{name}}</p>',
  'fern/fern.css': '.plant { color: rgb(0, 100, 0) }',
  'fern/backend.js': fernBackend(upstream),
});

export const FERN_SAMPLES = {
  'fern/sample.json': '{ "name": "the sample" }',
  'fern/cases.json': '[{ "query": "fern care" }]',
};
