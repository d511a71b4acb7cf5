// Words that decide what counts as the name of a place. All are as `placeKey` writes them.

export const NICKNAMES = new Map(
  Object.entries({
    nyc: 'new york',
    'new york city': 'new york',
    la: 'los angeles',
    sf: 'san francisco',
    dc: 'washington dc',
    vegas: 'las vegas',
    philly: 'philadelphia',
    rio: 'rio de janeiro',
    bombay: 'mumbai',
    calcutta: 'kolkata',
    madras: 'chennai',
    bangalore: 'bengaluru',
    kiev: 'kyiv',
    peking: 'beijing',
    saigon: 'ho chi minh city',
    'ho chi minh': 'ho chi minh city',
    bavaria: 'bayern',
    munchen: 'munich',
    koln: 'cologne',
    wien: 'vienna',
    roma: 'rome',
    milano: 'milan',
    praha: 'prague',
    lisboa: 'lisbon',
    warszawa: 'warsaw',
    kobenhavn: 'copenhagen',
    goteborg: 'gothenburg',
    nurnberg: 'nuremberg',
    maui: 'kahului',
    oahu: 'honolulu',
    'quebec city': 'quebec',
  }),
);

/** Places whose names, alone, are more often words: `reading time`, `nice weather`, `metro map`. */
export const EVERYDAY = new Set(
  `split reading nice mobile male man van sale saga metro surprise enterprise paradise vista orange independence
  springs hail oral perm hue tours batman bet pest chin mono para plateau maritime highland derby corona delta
  shaping simmering erode cork ruse bong acre mesa carrefour nan mara`.split(/\s+/),
);

/** Towns that even `in` does not make a place of: `time in march`, `weather in spring`. */
export const NOT_PLACES = new Set(
  `march spring summer winter sunset sunrise holiday federal central university police reservoir date best most
  much same bath deal bar bay gap salt tank fleet normal union liberty green opportunity hurricane parole
  mission wedding rugby buy manage paradise enterprise reading
  liberal superior alliance fountain seaside uptown midway summit retreat vineyard terrace republic plantation
  imperial defiance crystal keystone mustang sterling waterloo woodland lakeside hillside parkland shoreline
  homestead converse cypress buckeye bountiful westerly sulphur tequila torrent roman`.split(/\s+/),
);

/** Codes of American states that are also words. */
export const WORDLIKE_CODES = new Set('in or me hi ok oh id pa ma mo co al ms mt ct de ut'.split(' '));
