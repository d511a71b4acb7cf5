export default {
  triggers: { start: 'shout' },
  handle: ({ remainder }) => ({
    structured_answer: {
      id: 'shout',
      data: { title: remainder.toUpperCase() },
      templates: { group: 'text' },
    },
  }),
};
