function ddg_spice_launches(response) {
  if (!response?.results?.length) return;

  const day = new Intl.DateTimeFormat('en', { weekday: 'short', month: 'short', day: 'numeric' });

  Spice.render({
    header1: 'Next rocket launches, at the earliest',
    source_name: 'The Space Devs',
    source_url: 'https://thespacedevs.com/',
    template_frame: 'list',
    template_options: {
      // `net` stands for "no earlier than".
      items: response.results.map((launch) => ({ ...launch, day: day.format(new Date(launch.net)) })),
      template_item: 'launch',
      show: 3,
    },
  });
}
