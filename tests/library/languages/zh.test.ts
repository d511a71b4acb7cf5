import { describe, expect, it } from 'vitest';
import { asker } from '../support';

const READER = { lang: 'zh-CN', zone: 'Asia/Shanghai' };

/** By answer: a query, and its card's title. With `undefined`, the query must get nothing. */
const TITLES: Record<string, Record<string, string | undefined>> = {
  calculator: {
    '2的10次方': '1,024',
    '3加2的三次方是多少': '11',
    '10的负2次方': '0.01',
    '200打八五折': '170',
    '80的百分之五': '4',
    '3次方': undefined,
  },
  units: { 三斤等于多少克: '1,500', 一里是多少米: '500', '2年有多少天': '730', '2024年有多少天': undefined },
  dates: {
    '2025年除夕是哪天': '2025年1月28日星期二',
    '2024年元宵节是几月几号': '2024年2月24日星期六',
    '2024年清明节是几号': '2024年4月4日星期四',
    '2023年清明节是哪天': '2023年4月5日星期三',
    '2100年是闰年吗': '不是',
    '2024年2月有多少天': '29 天',
  },
  averages: { '2、4、4、4、5、5、7、9的标准差': '2' },
  bases: { '255转十六进制': 'FF' },
  primes: { '12和18的最小公倍数': '36' },
  roman: { '2024的罗马数字': 'MMXXIV' },
  countries: { 加拿大的首都: '渥太华', 老挝首都是哪里: '万象', 埃及首都: '开罗', 法国国际区号: '+33' },
  base64: { 'base64编码 你好': '5L2g5aW9', base64编码原理: undefined, 'base64 在线解码': undefined },
  hash: {
    'md5 你好': '7eca689f0d3389d9dea66ae112e5cfd7',
    abc的md5值: '900150983cd24fb0d6963f7d28e17f72',
    md5是什么: undefined,
    'md5 碰撞': undefined,
  },
};

describe.each(Object.entries(TITLES))('%s in Chinese', (name, titles) => {
  const asking = asker(name);
  it.each(Object.entries(titles))('%s', async (query, title) => {
    const card = await (await asking)(query, READER);
    expect(card?.title).toEqual(title);
  });
});
