const setOf = (names: string): Set<string> => new Set(names.split(' '));

/** By the end of their namespace's URL. Any other element is replaced by its content. */
export const ELEMENTS: Record<string, Set<string>> = {
  xhtml: setOf(
    'a abbr address article audio b bdi bdo big blockquote br button caption center cite code col colgroup dd del ' +
      'details dfn div dl dt em fieldset figcaption figure font footer form h1 h2 h3 h4 h5 h6 header hr i img input ' +
      'ins kbd label legend li mark meter ol optgroup option output p picture pre progress q rp rt ruby s samp ' +
      'section select small source span strike strong sub summary sup table tbody td textarea tfoot th thead time ' +
      'tr track tt u ul var video wbr',
  ),
  svg: setOf(
    'svg a circle clipPath defs ellipse g line linearGradient marker path polygon polyline radialGradient rect stop ' +
      'text tspan',
  ),
  MathML: setOf(
    'math mfrac mi mn mo mover mpadded mphantom mroot mrow ms mspace msqrt mstyle msub msubsup msup mtable mtd ' +
      'mtext mtr munder munderover',
  ),
};

/** These go with all that is in them. */
export const DROPPED = setOf(
  'script style template title desc iframe object noscript noembed noframes xmp plaintext foreignObject use ' +
    'annotation annotation-xml',
);

/** `data-*` and `aria-*` are allowed too. */
export const ATTRIBUTES = setOf(
  'align alt autocapitalize autocomplete border cellpadding cellspacing checked class color cols colspan datetime ' +
    'default dir disabled enterkeyhint for height hidden high href id inputmode kind label lang loop low max ' +
    'maxlength media min multiple muted name open optimum placeholder playsinline poster readonly rel reversed role ' +
    'rows rowspan scope selected size sizes span spellcheck src srclang srcset start step style tabindex target ' +
    'title translate type valign value width wrap ' +
    'clip-path clip-rule cx cy d dominant-baseline dx dy fill fill-opacity fill-rule font-family font-size ' +
    'font-weight gradientTransform gradientUnits marker-end marker-start markerHeight markerWidth offset opacity ' +
    'orient pathLength points preserveAspectRatio r refX refY rx ry shape-rendering stop-color stop-opacity stroke ' +
    'stroke-dasharray stroke-dashoffset stroke-linecap stroke-linejoin stroke-miterlimit stroke-opacity ' +
    'stroke-width text-anchor transform vector-effect viewBox x x1 x2 y y1 y2 ' +
    'accent display displaystyle linethickness mathvariant stretchy',
);

/** The values of `rel` that only describe a link, or make it safer. */
export const RELATIONS = setOf(
  'author bookmark external help license next nofollow noopener noreferrer prev sponsored tag ugc',
);

/** A field with one of these names would hide the member of its form that the gate or a host's script calls. */
export const FORM_MEMBERS = setOf(
  'action addEventListener append appendChild attributes childNodes children classList closest contains elements ' +
    'firstChild getAttribute getAttributeNames id innerHTML length localName matches method name namespaceURI ' +
    'nextSibling nodeName nodeType ownerDocument parentElement parentNode querySelector querySelectorAll remove ' +
    'removeAttribute replaceWith reset setAttribute style submit tagName target textContent title',
);
