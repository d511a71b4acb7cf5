function ddg_spice_palette(scheme) {
  if (!scheme?.colors?.length) return Spice.failed('palette');

  Spice.add({
    id: 'palette',
    name: 'Palette',
    data: scheme.colors,
    view: 'GridTiles',
    meta: {
      itemType: 'shades',
      searchTerm: scheme.seed.hex.value,
      sourceName: 'The Color API',
      sourceUrl: 'https://www.thecolorapi.com/',
    },
    templates: {
      group: 'base',
      detail: false,
      options: { content: Spice.palette.swatch },
      variants: { tile: 'narrow' },
    },
  });
}
