const setOf = (names: string): Set<string> => new Set(names.split(' '));

/** Any other element is replaced by its content. */
export const ELEMENTS = setOf(
  'a abbr address article audio b bdi bdo big blockquote br button caption center cite code col colgroup dd del ' +
    'details div dl dt em fieldset figcaption figure font footer form h1 h2 h3 h4 h5 h6 header hr i img input ins ' +
    'kbd label legend li mark meter ol optgroup option output p pre progress q rp rt ruby s samp section select ' +
    'small source span strike strong sub summary sup table tbody td textarea tfoot th thead time tr tt u ul var ' +
    'video wbr svg circle clipPath defs ellipse g line linearGradient marker path polygon polyline ' +
    'radialGradient rect stop text tspan',
);

/** These go with all that is in them. */
export const DROPPED = setOf(
  'script style template title desc iframe object noscript noembed noframes xmp plaintext math foreignObject use',
);

/** `data-*` and `aria-*` are allowed too. */
export const ATTRIBUTES = setOf(
  'align alt autocomplete border cellpadding cellspacing checked class color cols colspan datetime dir disabled ' +
    'for height hidden href id inputmode label lang max maxlength min multiple name open placeholder readonly ' +
    'role rows rowspan scope selected size span spellcheck src start step style tabindex target title type valign ' +
    'value width wrap clip-path cx cy d dx dy fill fill-opacity fill-rule font-family font-size font-weight ' +
    'marker-end marker-start markerHeight markerWidth offset opacity orient points preserveAspectRatio r refX ' +
    'refY rx ry stop-color stroke stroke-dasharray stroke-linecap stroke-linejoin stroke-width text-anchor ' +
    'transform viewBox x x1 x2 y y1 y2',
);
