function ddg_spice_ferries(reply) {
  Spice.render({
    data: reply,
    header1: 'Ferries',
    source_name: 'Port',
    source_url: 'https://ferries.example/',
    template_normal: 'crossing',
  });
}
