# Model-written. Switzerland writes ss for ß.
texts:
  refusal:
    tooLarge: Zu gross
  inRadians: 'Im Bogenmass: {result}'
  zoomIn: Vergrössern
