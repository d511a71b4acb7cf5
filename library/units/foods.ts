// What a measure of each ingredient weighs, from the USDA National Nutrient Database for Standard Reference, Release 28
// (2015), which is in the public domain. Each row has its number there, but for water, whose
// rounded cup would make a litre 1,002 g.

type Row = [usda: string, grams: number, measure: string, isLiquid?: true];

export const FOODS = {
  water: ['none', 1000, 'L', true],
  milk: ['01077', 244, 'US cup', true],
  buttermilk: ['01088', 245, 'US cup', true],
  cream: ['01053', 238, 'US cup', true],
  oil: ['04582', 218, 'US cup', true],
  oliveOil: ['04053', 216, 'US cup', true],
  vinegar: ['02053', 238, 'US cup', true],
  mapleSyrup: ['19353', 20, 'US tbsp', true],
  honey: ['19296', 339, 'US cup'],
  molasses: ['19304', 337, 'US cup'],
  sourCream: ['01056', 230, 'US cup'],
  creamCheese: ['01017', 232, 'US cup'],
  parmesan: ['01032', 100, 'US cup'],
  butter: ['01001', 14.2, 'US tbsp'],
  shortening: ['04031', 205, 'US cup'],
  mayonnaise: ['04025', 220, 'US cup'],
  peanutButter: ['16098', 258, 'US cup'],
  flour: ['20081', 125, 'US cup'],
  breadFlour: ['20083', 137, 'US cup'],
  wholeFlour: ['20080', 120, 'US cup'],
  cornstarch: ['20027', 128, 'US cup'],
  semolina: ['20466', 167, 'US cup'],
  sugar: ['19335', 4.2, 'US tsp'],
  brownSugar: ['19334', 220, 'US cup'],
  powderedSugar: ['19336', 120, 'US cup'],
  cocoa: ['19165', 86, 'US cup'],
  salt: ['02047', 6, 'US tsp'],
  bakingPowder: ['18369', 4.6, 'US tsp'],
  bakingSoda: ['18372', 4.6, 'US tsp'],
  rice: ['20044', 185, 'US cup'],
  oats: ['08120', 81, 'US cup'],
  couscous: ['20028', 173, 'US cup'],
  quinoa: ['20035', 170, 'US cup'],
  lentils: ['16069', 192, 'US cup'],
  breadcrumbs: ['18079', 108, 'US cup'],
  almonds: ['12061', 143, 'US cup'],
  walnuts: ['12155', 117, 'US cup'],
  raisins: ['09298', 145, 'US cup'],
  blueberries: ['09050', 148, 'US cup'],
} satisfies Record<string, Row>;

export type FoodName = keyof typeof FOODS;
export const rowOf = (food: FoodName): Row => FOODS[food];
