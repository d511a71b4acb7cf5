import createJQuery from 'factory:jquery';

/** What plugins and their libraries use of jQuery 1: `.andSelf()`, and `.load(handler)` for `.on('load', handler)`. */
function addOldMethods($: JQueryStatic): JQueryStatic {
  const { load } = $.fn;
  $.fn.load = function (this: JQuery, first: unknown, ...rest: unknown[]) {
    return typeof first === 'function'
      ? this.on('load', first as () => void)
      : Reflect.apply(load, this, [first, ...rest]);
  };
  Object.assign($.fn, { andSelf: $.fn.addBack });
  return $;
}

let jQuery: JQueryStatic | undefined;
let hasStarted = false;

/** The bundled jQuery, evaluated on first use. */
export function ownJQuery(): JQueryStatic | undefined {
  // jQuery reads `window.$` as it starts, which leads back here.
  if (hasStarted) return jQuery;
  hasStarted = true;
  return (jQuery = addOldMethods(createJQuery<JQueryStatic>()));
}
