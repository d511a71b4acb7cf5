import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createService } from '../../../src/node/server/service';
import { writeFolder } from '../../plugin-folder';
import { infobox, page, zim } from './zim-writer';

/** For each language: a person, a thing, the label of a birth, a page of meanings, and something explicit. */
const WIKIS = {
  fra: {
    pages: ['Anne Sterne', 'Estuaire', 'Naissance', 'peut désigner :', 'Un jouet sexuel.'],
    person: ['qui est anne sterne ?', "c'est qui anne sterne"],
    thing: ["qu'est-ce qu'un estuaire", "c'est quoi l’estuaire"],
    born: ['quand est née anne sterne', "date de naissance d'anne sterne"],
    nothing: ['quand est morte anne sterne', 'anne sterne concert'],
    dated: 'Au 5 mars 2024',
  },
  spa: {
    pages: ['Ana Charrán', 'Estuario', 'Nacimiento', 'puede referirse a:', 'Un juguete sexual.'],
    person: ['¿quién fue ana charran?', 'biografía de ana charrán'],
    thing: ['qué es un estuario'],
    born: ['¿cuándo nació ana charrán?', 'edad de ana charrán'],
    nothing: ['cuándo murió ana charrán', 'ana charrán entradas'],
    dated: 'A 5 de marzo de 2024',
  },
  por: {
    pages: ['Ana Gaivota', 'Foz', 'Nascimento', 'pode referir-se a:', 'Um brinquedo sexual.'],
    person: ['quem foi ana gaivota', 'quem é a ana gaivota'],
    thing: ['o que é uma foz'],
    born: ['quando ana gaivota nasceu', 'em que ano nasceu ana gaivota'],
    nothing: ['quando morreu ana gaivota', 'ana gaivota ingressos'],
    dated: 'Em 5 de março de 2024',
  },
  ita: {
    pages: ['Anna Sterna', 'Istmo', 'Nascita', 'può riferirsi a:', 'Un giocattolo sessuale.'],
    person: ['chi è anna sterna', 'chi era anna sterna'],
    thing: ["cos'è un istmo", "che cosa è l'istmo"],
    born: ['quando è nata anna sterna', 'quanti anni ha anna sterna'],
    nothing: ['quando è morta anna sterna', 'anna sterna biglietti'],
    dated: 'Aggiornato: 5 marzo 2024',
  },
  zho: {
    pages: ['林海燕', '河口', '出生', '可以指：', '这是一种性玩具。'],
    person: ['林海燕是谁？', '请问谁是林海燕'],
    thing: ['什么是河口', '河口是什么'],
    born: ['林海燕是哪一年出生的', '林海燕的生日'],
    nothing: ['林海燕哪一年去世', '林海燕演唱会'],
    dated: '截至 2024年3月5日',
  },
};

describe.each(Object.entries(WIKIS))('a file in %s', (Language, wiki) => {
  const [person, thing, birth, mayMean, explicit] = wiki.pages;
  let service;
  beforeAll(async () => {
    const file = zim(
      {
        [person]: page(`${infobox([[birth, '1901']])}<p>${person}.</p>`),
        [thing]: page(`<p>${thing}.</p>`),
        Delta: page(`<p>Delta ${mayMean}</p><ul><li><a href="${thing}">${thing}</a></li></ul>`),
        Omega: page(`<p>${explicit}</p>`),
      },
      { about: { Language } },
    );
    service = await createService({ dir: writeFolder({ 'wiki/a.zim': file }), logger: false, env: {} });
  }, 60_000);
  afterAll(() => service.close());
  const ask = async (query) => (await service.answers(query)).answers[0]?.structuredAnswer;

  test.each([
    ...wiki.person.map((query) => [query, person]),
    ...wiki.thing.map((query) => [query, thing]),
    ...wiki.born.map((query) => [query, '1901']),
    ...wiki.nothing.map((query) => [query, undefined]),
  ])('%s gives %s', async (query, title) => expect((await ask(query))?.data.title).toBe(title));

  test('has its own texts, pages of meanings and safe search', async () => {
    expect(service.site.errors).toEqual([]);
    expect((await ask(thing)).templates.options.moreText[0]).toBe(wiki.dated);
    expect((await ask('delta')).data.items).toMatchObject([{ title: thing }]);
    expect(await ask('omega')).toBeUndefined();
    expect((await ask('omega !safeoff')).data.title).toBe('Omega');
  });
});
