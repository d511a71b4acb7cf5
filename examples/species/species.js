function ddg_spice_species(response) {
  const taxon = response?.results?.[0];
  // The API also finds names that only hold the words, as it would for "species diversity".
  const query = DDG.get_query().toLowerCase();
  const names = [taxon?.name, taxon?.preferred_common_name, taxon?.matched_term];
  if (!names.some((name) => name && query.includes(name.toLowerCase()))) return Spice.failed('species');

  // A photograph with no licence is its author's alone to show.
  const photo = taxon.default_photo?.license_code ? taxon.default_photo : undefined;
  // The API gives no status for a species of least concern, so none does not mean "not listed".
  const status = taxon.conservation_status?.status_name;

  Spice.add({
    id: 'species',
    name: 'Nature',
    data: taxon,
    meta: { sourceName: 'iNaturalist', sourceUrl: `https://www.inaturalist.org/taxa/${taxon.id}` },
    normalize: ({ name, preferred_common_name, observations_count }) => ({
      title: DDG.capitalize(preferred_common_name ?? name),
      subtitle: preferred_common_name && name,
      description: `Recorded ${observations_count.toLocaleString('en')} times by the iNaturalist community.`,
      image: photo?.medium_url,
      infoboxData: [
        { heading: 'At a glance' },
        { label: 'Group', value: taxon.iconic_taxon_name },
        { label: 'Genus', value: name.split(' ')[0] },
        ...(status ? [{ label: 'Status', value: DDG.capitalize(status) }] : []),
      ],
    }),
    // The photographs' licences ask for a credit.
    templates: { group: 'info', options: { moreText: photo?.attribution } },
  });
}
