# Model-written. Only where Portugal's words differ from Brazil's.
texts:
  prompt: O tempo onde está
  field: Localidade
  locate: Usar a minha localização
  forget: Esquecer o meu lugar
  status: { loading: A obter a previsão…, locating: A obter a sua localização… }
  humidity: Humidade
  to_midnight: Precipitação até ao fim do dia
  sky:
    fair: Pouco nublado
    rainshowers: '{strength, select, light {Aguaceiros fracos} heavy {Aguaceiros fortes} other {Aguaceiros}}'
    sleetshowers: '{strength, select, light {Aguaceiros fracos} heavy {Aguaceiros fortes} other {Aguaceiros}} com neve'
    snowshowers: '{strength, select, light {Aguaceiros fracos} heavy {Aguaceiros fortes} other {Aguaceiros}} de neve'
