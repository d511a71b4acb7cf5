export default {
  triggers: { start: 'ferries' },
  to: 'https://api.example.org/sailings/$1',
  wrap_jsonp_callback: true,
  alt_to: { ferries_status: { to: 'https://api.example.org/status/$1' } },
  handle: ({ remainder }) => remainder || undefined,
};
