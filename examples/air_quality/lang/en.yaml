sentences:
  - '[<what_is>|how is] [the] (air quality|aqi) [like] [in|for] {place}'
  - '{place} (air quality|aqi)'
  - how (clean|polluted) is the air in {place}

texts:
  name: Air quality
  subtitle: Air quality in {place}
  index: European index
  amount: '{amount, number} µg/m³'
  band:
    good: Good
    fair: Fair
    moderate: Moderate
    poor: Poor
    very_poor: Very poor
    extremely_poor: Extremely poor

examples:
  could you tell me how clean is the air in Oslo?: { place: Oslo }
never: [air quality monitor]
