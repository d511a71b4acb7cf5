interface Page {
  pageid: number;
  ns: number;
  title: string;
  description?: string;
  extract?: string;
  thumbnail?: { source: string };
  pageprops?: { disambiguation?: string };
}

interface Reply {
  query?: { pages?: Page[]; redirects?: { tofragment?: string }[] };
}

const ARTICLES = 0;
const LICENCE = { text: 'CC BY-SA 4.0', href: 'https://creativecommons.org/licenses/by-sa/4.0/' };

function articleIn({ query }: Reply): Page | undefined {
  const page = query?.pages?.[0];
  // A title that leads to a section would show the opening of some wider article.
  if (query?.redirects?.some(({ tofragment }) => tofragment)) return undefined;
  return page?.extract && page.ns === ARTICLES && page.pageprops?.disambiguation === undefined
    ? page
    : undefined;
}

const showFrom = (edition: string) => (reply?: Reply) => {
  const page = reply && articleIn(reply);
  if (!page) return Spice.failed('wikipedia');
  Spice.add({
    id: 'wikipedia',
    name: 'Wikipedia',
    data: {
      title: page.title,
      subtitle: page.description,
      description: page.extract,
      image: page.thumbnail?.source,
    },
    meta: { sourceName: 'Wikipedia', sourceUrl: `https://${edition}.wikipedia.org/?curid=${page.pageid}` },
    templates: { group: 'info', options: { moreText: LICENCE } },
  });
};

export const ddg_spice_wikipedia = showFrom('en');
export const ddg_spice_wikipedia_ar = showFrom('ar');
export const ddg_spice_wikipedia_cs = showFrom('cs');
export const ddg_spice_wikipedia_da = showFrom('da');
export const ddg_spice_wikipedia_de = showFrom('de');
export const ddg_spice_wikipedia_el = showFrom('el');
export const ddg_spice_wikipedia_es = showFrom('es');
export const ddg_spice_wikipedia_fa = showFrom('fa');
export const ddg_spice_wikipedia_fi = showFrom('fi');
export const ddg_spice_wikipedia_fr = showFrom('fr');
export const ddg_spice_wikipedia_he = showFrom('he');
export const ddg_spice_wikipedia_hi = showFrom('hi');
export const ddg_spice_wikipedia_hu = showFrom('hu');
export const ddg_spice_wikipedia_id = showFrom('id');
export const ddg_spice_wikipedia_it = showFrom('it');
export const ddg_spice_wikipedia_ja = showFrom('ja');
export const ddg_spice_wikipedia_ko = showFrom('ko');
export const ddg_spice_wikipedia_nl = showFrom('nl');
export const ddg_spice_wikipedia_no = showFrom('no');
export const ddg_spice_wikipedia_pl = showFrom('pl');
export const ddg_spice_wikipedia_pt = showFrom('pt');
export const ddg_spice_wikipedia_ro = showFrom('ro');
export const ddg_spice_wikipedia_ru = showFrom('ru');
export const ddg_spice_wikipedia_sv = showFrom('sv');
export const ddg_spice_wikipedia_th = showFrom('th');
export const ddg_spice_wikipedia_tr = showFrom('tr');
export const ddg_spice_wikipedia_uk = showFrom('uk');
export const ddg_spice_wikipedia_vi = showFrom('vi');
export const ddg_spice_wikipedia_zh = showFrom('zh');
