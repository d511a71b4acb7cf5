export default {
  triggers: { start: 'gulls' },
  to: 'https://gulls.example/$1',
  wrap_jsonp_callback: true,
  handle: ({ remainder }) => remainder,
};
