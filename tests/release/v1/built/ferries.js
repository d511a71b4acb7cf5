with (Spice.__plugin({"name":"ferries","path":"ferries","kind":"spice","callsItself":false}, {
["crossing"]: {"compiler":[8,">= 4.3.0"],"main":function(container,depth0,helpers,partials,data) {
    var helper, printed, alias1=depth0 != null ? depth0 : (container.nullContext || {}), alias2=container.hooks.helperMissing, alias3="function", alias4=container.escapeExpression, lookupProperty = container.lookupProperty || function(parent, propertyName) {
        if (Object.prototype.hasOwnProperty.call(parent, propertyName)) {
          return parent[propertyName];
        }
        return undefined
    };

  return "<p>Next to "
    + alias4(((printed = ((helper = (helper = lookupProperty(helpers,"port") || (depth0 != null ? lookupProperty(depth0,"port") : depth0)) != null ? helper : alias2),(typeof helper === alias3 ? helper.call(alias1,{"name":"port","hash":{},"data":data,"loc":{"start":{"line":1,"column":11},"end":{"line":1,"column":19}}}) : helper))) === false ? "" : printed))
    + " at "
    + alias4(((printed = ((helper = (helper = lookupProperty(helpers,"time") || (depth0 != null ? lookupProperty(depth0,"time") : depth0)) != null ? helper : alias2),(typeof helper === alias3 ? helper.call(alias1,{"name":"time","hash":{},"data":data,"loc":{"start":{"line":1,"column":23},"end":{"line":1,"column":31}}}) : helper))) === false ? "" : printed))
    + "</p>\n";
},"useData":true},
})) {
function ddg_spice_ferries(reply) {
  Spice.render({ data: reply, header1: 'Ferries', source_name: 'Port', source_url: 'https://ferries.example/', template_normal: 'crossing' });
}

;window.ddg_spice_ferries = ddg_spice_ferries;
}
