/** A part of the runtime, or a library, that the loader fetches only for the plugins that use it. */
export type Need = 'jquery' | 'legacy' | 'views' | 'mount' | 'moment' | 'maps';

const OLDER_NAMES =
  /\b(nr[acj]|nur|YAHOO|SoundManager|[Ff]lashDetect|Modernizr|DDG_bestResult)\b|\bSpice\.render\b|\bDDG\.(toggle|page|pixel|localAPI|duckbar|history)\b|(?<![\w$.])d\.(create|getElement|querySelector|body|documentElement|location|cookie|write)|\b(window|env)\.(is_mobile|rq|kurl|sprintf)|"(rd|rt|rv|strip_html)"/;

// `Spice.getDOM(id)[0]` works without it.
const JQUERY =
  /(?<![\w$])\$\s*[.(]|[=,(]\s*\$\s*[;,)]|\bjQuery\b|\$(html|el|exec_template)\b|\bgetDOM\b(?!\([^()]*\)\[0\])/;

/** A library that the page registers may well be a jQuery plugin. */
const OTHER_LIBRARY = /\bDDG\.require\((?!\s*['"](moment\.js|maps|audio)['"])/;

const MAP = /['"](Map|Places?|places|maps)['"]/;
const AUDIO = /['"][Aa]udio['"]|audio_item|play_button|PlayButton|js-play-btn/;

/** The groups that are drawn by `templates/views`, those templates' names, and ways to reach any template. */
const RARER_TEMPLATE =
  /['"`](products(_simple)?|movies|icon|media|images|videos)['"`]|\b(products?|places|media|images|videos|basic_icon)_(item|detail|facts|rating|amazon)|_(flipping|expanding)_item|\btile_body\b|\bdata_(article|list|sheet|head|foot)\b|\bDDG\.templates\b/;

/** Reads a script, or a structured answer as JSON. In doubt it says yes, which costs a reader only time. `mounts` is for a script with `mount` or texts. */
export function needsOf(code: string, mounts = false): Need[] {
  const legacy = OLDER_NAMES.test(code);
  const maps = MAP.test(code);
  const needs: Record<Need, boolean> = {
    jquery: legacy || JQUERY.test(code) || OTHER_LIBRARY.test(code),
    legacy,
    views: maps || AUDIO.test(code) || RARER_TEMPLATE.test(code),
    mount: mounts,
    moment: /['"]moment\.js['"]/.test(code),
    maps,
  };
  return (Object.keys(needs) as Need[]).filter((need) => needs[need]);
}
