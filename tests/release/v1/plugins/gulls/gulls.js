function ddg_spice_gulls(reply) {
  nra([{ a: `${reply.count} gulls on the pier`, h: 'Gulls', s: 'Birds', u: 'https://gulls.example/' }]);
}
