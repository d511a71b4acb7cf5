with (Spice.__plugin({"name":"tides","path":"tides","kind":"spice","callsItself":false}, {
["footer"]: {"compiler":[8,">= 4.3.0"],"main":function(container,depth0,helpers,partials,data) {
    var printed, lookupProperty = container.lookupProperty || function(parent, propertyName) {
        if (Object.prototype.hasOwnProperty.call(parent, propertyName)) {
          return parent[propertyName];
        }
        return undefined
    };

  return "<span class=\"height\">"
    + container.escapeExpression(((printed = (lookupProperty(helpers,"metres")||(depth0 && lookupProperty(depth0,"metres"))||container.hooks.helperMissing).call(depth0 != null ? depth0 : (container.nullContext || {}),(depth0 != null ? lookupProperty(depth0,"height") : depth0),{"name":"metres","hash":{},"data":data,"loc":{"start":{"line":1,"column":21},"end":{"line":1,"column":38}}})) === false ? "" : printed))
    + "</span> <span class=\"moon\"></span>\n";
},"useData":true},
})) {
function ddg_spice_tides(reply) {
  Spice.registerHelper('metres', (height) => `${height} m`);
  DDG.require('moment.js', () =>
    Spice.add({
      id: 'tides',
      name: 'Tides',
      data: reply.tides,
      meta: { itemType: 'Tides', sourceName: 'Harbour', sourceUrl: 'https://tides.example/' },
      normalize: (tide) => ({ title: moment.utc(tide.at).format('dddd HH:mm'), description: DDG.get_query() }),
      templates: { group: 'text', detail: false, item_detail: false, options: { footer: Spice.tides.footer } },
      onShow: () =>
        $.getJSON('/js/spice/tides_moon/today', (moon) => $('.zci--tides .moon').first().text(moon.phase)),
    }),
  );
}

;window.ddg_spice_tides = ddg_spice_tides;
}
