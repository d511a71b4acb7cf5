function ddg_spice_iss(station) {
  if (station?.latitude === undefined) return Spice.failed('iss');

  const { latitude: lat, longitude: lon, altitude, velocity } = station;
  const whole = (number) => Math.round(number).toLocaleString('en');

  Spice.add({
    id: 'iss',
    name: 'Map',
    view: 'Map',
    data: {
      name: 'International Space Station',
      lat,
      lon,
      address: `${whole(altitude)} km up, at ${whole(velocity)} km/h`,
      displayLatLon: `${lat.toFixed(2)}, ${lon.toFixed(2)}`,
    },
    meta: { sourceName: 'Where the ISS at?', sourceUrl: 'https://wheretheiss.at/', zoomLevel: 3 },
  });
}
