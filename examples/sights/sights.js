/** Two points in the back end's circle, which has a radius of 3 km, are at most 6 km apart. */
function areNeighbours(a, b) {
  const KM_PER_DEGREE = 111;
  const east = (a.lon - b.lon) * Math.cos((a.lat * Math.PI) / 180);
  return Math.hypot(a.lat - b.lat, east) * KM_PER_DEGREE < 6.5;
}

function ddg_spice_sights(response) {
  const pages = response?.query?.pages ?? [];
  const located = pages.filter(({ coordinates }) => coordinates);
  const near = located.filter(({ coordinates }) => areNeighbours(coordinates[0], located[0].coordinates[0]));
  // If the place's article is missing or has no coordinates, the API drops the filter and finds any article at all.
  if (near.length <= pages.length / 2) return Spice.failed('sights');

  Spice.add({
    id: 'sights',
    name: 'Places',
    data: near,
    meta: { itemType: 'sights', sourceName: 'Wikipedia', sourceUrl: 'https://en.wikipedia.org/' },
    normalize: ({ pageid, title, description, coordinates, thumbnail }) => ({
      name: title,
      url: `https://en.wikipedia.org/?curid=${pageid}`,
      image: thumbnail?.source,
      neighborhood: description,
      // A place with an address gets a link to directions.
      address: title,
      lat: coordinates[0].lat,
      lon: coordinates[0].lon,
    }),
    sort_fields: { relevance: (a, b) => a.index - b.index },
    sort_default: 'relevance',
    templates: { group: 'places' },
  });
}
