window.ddg_spice_ferries = (response) => {
  if (!response) return Spice.failed('ferries');
  if (response.throwsLater) setTimeout(() => response.missing.name);
  Spice.add({
    name: 'Ferries',
    data: response.sailings,
    normalize: (sailing) => ({ title: sailing.to.trim(), description: DDG.get_query() }),
    templates: { group: 'text', options: { footer: Spice.ferries.footer } },
    onShow: () =>
      $.getJSON('/js/spice/ferries_status/all', ({ status }) =>
        Spice.getDOM('ferries').find('.status').text(status),
      ),
  });
};
