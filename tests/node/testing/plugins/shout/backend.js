export default {
  triggers: { start: 'shout' },
  handle: ({ remainder }) => remainder.toUpperCase() || undefined,
};
