function ddg_spice_tides(reply) {
  Spice.registerHelper('metres', (height) => `${height} m`);
  DDG.require('moment.js', () =>
    Spice.add({
      id: 'tides',
      name: 'Tides',
      data: reply.tides,
      meta: { itemType: 'Tides', sourceName: 'Harbour', sourceUrl: 'https://tides.example/' },
      normalize: (tide) => ({
        title: moment.utc(tide.at).format('dddd HH:mm'),
        description: DDG.get_query(),
      }),
      templates: {
        group: 'text',
        detail: false,
        item_detail: false,
        options: { footer: Spice.tides.footer },
      },
      onShow: () =>
        $.getJSON('/js/spice/tides_moon/today', (moon) => $('.zci--tides .moon').first().text(moon.phase)),
    }),
  );
}
