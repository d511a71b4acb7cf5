with (Spice.__plugin({"name":"gulls","path":"gulls","kind":"spice","callsItself":false}, {
})) {
function ddg_spice_gulls(reply) {
  nra([{ a: `${reply.count} gulls on the pier`, h: 'Gulls', s: 'Birds', u: 'https://gulls.example/' }]);
}

;window.ddg_spice_gulls = ddg_spice_gulls;
}
