// What `city-timezones` lacks or has wrong.

export const REGION_CODES: Record<string, string> = {
  Alberta: 'AB',
  'British Columbia': 'BC',
  Manitoba: 'MB',
  'New Brunswick': 'NB',
  'Nova Scotia': 'NS',
  'Newfoundland and Labrador': 'NL',
  Ontario: 'ON',
  Québec: 'QC',
  Saskatchewan: 'SK',
  Victoria: 'VIC',
  'New South Wales': 'NSW',
  Queensland: 'QLD',
  'Western Australia': 'WA',
  'District of Columbia': 'DC',
};

/** Spellings that are out of date, or not English. */
export const RENAMED: Record<string, string> = {
  Rangoon: 'Yangon',
  Makkah: 'Mecca',
  'Tel Aviv-Yafo': 'Tel Aviv',
  'Sao Paulo': 'São Paulo',
  Sevastapol: 'Sevastopol',
  København: 'Copenhagen',
  Göteborg: 'Gothenburg',
  Nürnberg: 'Nuremberg',
};

/** By city and region, by region, or by the zone that the package gives. */
export const ZONES: Record<string, string> = {
  'Ciudad Juárez, Chihuahua': 'America/Ciudad_Juarez',
  'Ascension, Chihuahua': 'America/Ciudad_Juarez',
  'Winslow, Arizona': 'America/Phoenix',
  'Kaltukatjara, Northern Territory': 'Australia/Darwin',
  'Ittoqqortoormiit, Kommuneqarfik Sermersooq': 'America/Scoresbysund',
  'Magallanes y Antártica Chilena': 'America/Punta_Arenas',
  'Aisén del General Carlos Ibáñez del Campo': 'America/Punta_Arenas',
  // Official time in all of China is Beijing's.
  'Asia/Urumqi': 'Asia/Shanghai',
  'Asia/Kashgar': 'Asia/Shanghai',
};

/** Put in the wrong region, or given the population of a larger namesake. The list of towns answers for them. */
export const LEFT_OUT = [
  'Goondiwindi, New South Wales',
  'Fort Smith, Alberta',
  'Natal, Amazonas',
  'Crato, Amazonas',
  'Vila Velha, Amapá',
  'Mazatlán, Sonora',
  'Nakhodka, Yamal-Nenets',
  'Noginsk, Evenk',
];
