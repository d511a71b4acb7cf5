import { expect, test } from 'vitest';
import { asker } from '../support';

const askers = new Map();
const ZONES = { 'es-ES': 'Europe/Madrid', 'es-MX': 'America/Mexico_City' };

async function ask(name, query, lang = 'es-ES') {
  if (!askers.has(name)) askers.set(name, asker(name));
  return (await askers.get(name))(query, { lang, zone: ZONES[lang] });
}

test.each([
  ['calculator', '¿cuánto es el 15 por ciento de 80?', '12'],
  ['calculator', '3,5 por 4', '14'],
  ['calculator', 'ciento treinta y cinco entre nueve', '15'],
  ['calculator', 'un billón entre mil millones', '1000'],
  ['calculator', 'raíz cuadrada de 144', '12'],
  ['units', '55 pulgadas a cm', '139,7'],
  ['units', 'cuántos metros cuadrados tiene una hectárea', '10.000'],
  ['dates', 'qué día fue el 12 de octubre de 1992', 'lunes, 12 de octubre de 1992'],
  ['dates', 'jueves santo 2024', 'jueves, 28 de marzo de 2024'],
  ['countries', 'capital de canadá', 'Ottawa'],
  ['primes', 'mcm de 4 y 6', '12'],
  ['roman', '2024 en números romanos', 'MMXXIV'],
  ['cron', 'cron cada 5 minutos', '*/5 * * * *'],
])('%s: %s is %s', async (name, query, title) => {
  expect((await ask(name, query)).title).toBe(title);
});

test.each([
  ['es-ES', '2,5'],
  ['es-MX', '2500'],
])('1,250 por 2 in %s is %s', async (lang, value) => {
  expect((await ask('calculator', '1,250 por 2', lang)).title.replace(/,(?=\d{3})/, '')).toBe(value);
});

test.each([
  ['weather', 'tiempo de espera'],
  ['weather', 'clima tropical'],
  ['time', 'hora de aventura'],
  ['map', 'mapa mental'],
  ['countries', 'capital de trabajo'],
])('%s: %s gets nothing', async (name, query) => {
  expect(await ask(name, query)).toBeUndefined();
});
