import type { GroupName, TemplatesOption } from './template-options';

export const DEFAULT_OPTIONS = { price: true, brand: true, rating: true, ratingText: true, moreAt: true };

const products: TemplatesOption = {
  item: 'products_item',
  detail: 'products_detail',
  item_detail: 'products_item_detail',
  wrap_detail: 'base_detail',
};

const simpleProducts: TemplatesOption = {
  ...products,
  item: 'basic_image_item',
  options: { price: false, brand: false, rating: false },
};

/** A group that uses `templates/views` must also be known to `needsOf`. */
export const GROUPS: Record<GroupName, TemplatesOption> = {
  text: { item: 'text_item', detail: 'text_detail' },
  base: {
    item: 'base_item',
    detail: 'base_detail',
    options: { price: false, brand: false, rating: false, ratingText: false, moreAt: false },
  },
  info: { item: 'basic_image_item', detail: 'basic_info_detail' },
  list: { item: 'text_item', detail: 'list_detail' },
  icon: { item: 'text_item', detail: 'basic_icon_detail', item_detail: 'products_item_detail' },
  media: { item: 'media_item', detail: 'basic_info_detail', item_detail: 'media_item_detail' },
  products,
  products_simple: simpleProducts,
  movies: { ...simpleProducts, variants: { tile: 'poster' }, elClass: { tileBody: 'is-hidden' } },
  images: { item: 'images_item', detail: 'images_detail' },
  videos: { item: 'videos_item', detail: 'videos_detail' },
  places: { item: 'places_item', detail: 'places_detail' },
  result: { item: 'text_item', detail: 'result_detail' },
};
