/** What `spice new` writes for one template group. */
export interface Starter {
  /** Whether the sample has one result, for a card, or three, for tiles. */
  shows: 'card' | 'tiles';
  /** The fields that the group's templates read, each as the code that makes it from `result`. */
  fields: Record<string, string>;
  /** The plugin's own template, and the option that takes it. */
  template?: { option: string; source: string };
  /** Other template options, as code. */
  options?: string;
}

const link = { title: 'result.name', url: 'result.url' };
const described = { ...link, description: 'result.summary' };
const pictured = { ...described, image: 'result.picture' };
const product = {
  ...link,
  heading: 'result.name',
  abstract: 'result.summary',
  img: 'result.picture',
  price: 'result.price',
  rating: 'result.rating',
  reviewCount: 'result.reviews',
};
const simpleProduct = {
  ...link,
  heading: 'result.name',
  abstract: 'result.summary',
  image: 'result.picture',
  img: 'result.picture',
};
const content = (source: string) => ({ option: 'content', source });

export const STARTERS = {
  text: {
    shows: 'card',
    fields: { ...described, subtitle: 'result.place' },
    template: content('<p class="summary">{{description}}</p>\n'),
  },
  base: {
    shows: 'card',
    fields: described,
    template: content('<h2>{{title}}</h2>\n<p class="summary">{{description}}</p>\n'),
    options: 'moreAt: true',
  },
  info: { shows: 'card', fields: { ...pictured, subtitle: 'result.place' } },
  result: { shows: 'card', fields: { ...link, subtitle: 'result.place', facts: 'result.facts' } },
  list: {
    shows: 'card',
    fields: { ...link, subtitle: 'result.place', list: 'result.facts' },
    template: { option: 'list_content', source: '<span class="summary">{{label}}: {{value}}</span>\n' },
  },
  icon: { shows: 'card', fields: { ...pictured, subtitle: 'result.place' } },
  media: { shows: 'tiles', fields: pictured },
  products: { shows: 'tiles', fields: product },
  products_simple: { shows: 'tiles', fields: simpleProduct },
  movies: { shows: 'tiles', fields: simpleProduct },
  images: {
    shows: 'tiles',
    fields: {
      ...link,
      thumbnail: 'result.picture',
      image: 'result.picture',
      width: 'result.width',
      height: 'result.height',
    },
  },
  videos: {
    shows: 'tiles',
    fields: { ...link, images: '{ medium: result.picture }', duration: 'result.duration' },
  },
  places: {
    shows: 'tiles',
    fields: {
      name: 'result.name',
      url: 'result.url',
      image: 'result.picture',
      city: 'result.place',
      rating: 'result.rating',
      reviews: 'result.reviews',
      lat: 'result.latitude',
      lon: 'result.longitude',
    },
  },
} satisfies Record<string, Starter>;

export type Group = keyof typeof STARTERS;
