export default {
  triggers: { start: 'ferries' },
  to: 'https://ferries.example/$1',
  wrap_jsonp_callback: true,
  handle: ({ remainder }) => remainder,
};
