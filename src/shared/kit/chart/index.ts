import { escape, tag } from '../../draw/markup';
import { labelStep, ticksBetween, widthOf } from './scale';
import { areaPath, barsPath, isValue, linePath, SIDE, stack, type Plot } from './shapes';

export interface ChartSeries {
  name: string;
  /** One for each label. A missing one leaves a gap. */
  values: (number | null | undefined)[];
}

export interface Chart {
  /** Bars are stacked, and start from zero. */
  kind: 'line' | 'area' | 'bars';
  /** What it shows, for a screen reader. */
  name: string;
  /** One for each point. They are evenly spaced. */
  labels: string[];
  /** Up to three. More than one get a legend. */
  series: ChartSeries[];
  /** Writes a value. Default: as JavaScript does. */
  format?: (value: number) => string;
  /** For the axes, where those above are too long. */
  shortLabels?: string[];
  /** `decimals` is how many the marks of the axis need. */
  shortFormat?: (value: number, decimals: number) => string;
  /** Of the plot, in pixels. Default: 110. */
  height?: number;
}

/** In the ems of a label, the width of a chart on a phone of 320 px, and from where chart.css shows more labels. */
const [NARROW, WIDE] = [23, 40];
const MOST_ROWS = 32;

const percent = (place: number): string => `${Math.round((place / SIDE) * 1e4) / 100}%`;
const colourOf = (index: number): string => `c-chart__series--${(index % 3) + 1}`;

function drawLabels(labels: string[], { x }: Plot, gutter: number): string {
  const narrow = labelStep(labels, NARROW - gutter);
  // A wide chart adds labels between those of a narrow one.
  let wide = labelStep(labels, WIDE - gutter);
  while (narrow % wide) wide++;
  const draw = (label: string, index: number) => {
    if (index % wide) return '';
    const half = (widthOf(label) / 2 / (NARROW - gutter)) * SIDE;
    const [isFirst, isLast] = [index === 0, index === labels.length - 1];
    if (!isLast && x(index) + half > (SIDE * NARROW) / (NARROW - gutter)) return '';
    let place: object = { x: percent(x(index)), 'text-anchor': 'middle' };
    if (isFirst && x(index) < half) place = {};
    else if (isLast && x(index) + half > SIDE) place = { x: '100%', 'text-anchor': 'end' };
    return tag(
      'text',
      { ...place, y: '100%', dy: '1.4em', class: index % narrow && 'c-chart__wide' },
      escape(label),
    );
  };
  return labels.map(draw).join('');
}

/** A long run of points is thinned out, as nobody would listen to it. */
function drawTable({ name, labels, series, format = String }: Chart): string {
  const step = Math.ceil(labels.length / MOST_ROWS);
  const cell = (value: unknown) => tag('td', {}, isValue(value) ? escape(format(value)) : '');
  const row = (label: string, index: number) =>
    index % step && index < labels.length - 1
      ? ''
      : `<tr><th scope="row">${escape(label)}</th>${series.map(({ values }) => cell(values[index])).join('')}</tr>`;
  const heads = series.map((one) => tag('th', { scope: 'col' }, escape(one.name))).join('');
  return `<div class="unseen"><table><caption>${escape(name)}</caption><tr><td></td>${heads}</tr>${labels.map(row).join('')}</table></div>`;
}

function drawLegend(series: ChartSeries[]): string {
  const keys = series.map(({ name }, index) => tag('span', { class: colourOf(index) }, escape(name)));
  return series.length > 1 ? `<div class="c-chart__legend" aria-hidden="true">${keys.join('')}</div>` : '';
}

/**
 * Markup for a small chart, which a template includes as `{{{chart}}}`. It is `''` if there are no values.
 * Only the marks stretch with the width: text and strokes keep their size.
 */
export function chart(given: Chart): string {
  const { kind, labels, shortLabels = labels, format = String, height = 110 } = given;
  const series = given.series.map(({ values }) => labels.map((_, index) => values[index]));
  if (!series.flat().some(isValue)) return '';
  const spans = kind === 'bars' ? stack(series) : undefined;
  const reached = (spans?.flat(2) ?? series.flat()).filter(isValue);
  const ticks = ticksBetween(Math.min(...reached), Math.max(...reached));
  const [bottom, top] = [ticks[0]!, ticks.at(-1)!];
  const plot: Plot = {
    x: (index) =>
      SIDE * (spans || labels.length === 1 ? (index + 0.5) / labels.length : index / (labels.length - 1)),
    y: (value) => (SIDE * (top - value)) / (top - bottom),
  };

  const path = (role: string, d: string, index: number) =>
    tag('path', { class: `c-chart__${role} ${colourOf(index)}`, d }, '');
  const marks = series.map((values, index) =>
    spans
      ? path('bars', barsPath(spans[index]!, plot), index)
      : (kind === 'area' ? path('area', areaPath(values, plot), index) : '') +
        path('line', linePath(values, plot), index),
  );
  const decimals = Math.max(0, Math.ceil(-Math.log10(ticks[1]! - bottom) - 1e-3));
  const texts = ticks.map((tick) => given.shortFormat?.(tick, decimals) ?? format(tick));
  const gutter = Math.ceil(Math.max(...texts.map(widthOf)) * 10 + 6) / 10;
  const levels = ticks.map((tick) => percent(plot.y(tick)));
  const grid = levels.map((y) => tag('line', { x2: '100%', y1: y, y2: y }, ''));
  // Marks that are written alike, as 20° and 20.2° may be, are labelled once.
  const axis = texts.map((text, index) =>
    text === texts[index - 1]
      ? ''
      : tag('text', { x: '0.6em', y: levels[index], dy: '0.35em' }, escape(text)),
  );
  const stretched = tag(
    'svg',
    { viewBox: `0 0 ${SIDE} ${SIDE}`, preserveAspectRatio: 'none' },
    marks.join(''),
  );
  const picture =
    tag(
      'svg',
      { class: 'c-chart__plot', height },
      grid.join('') + stretched + drawLabels(shortLabels, plot, gutter),
    ) + tag('svg', { width: `${gutter}em`, height }, axis.join(''));
  return `<div class="c-chart">${drawLegend(given.series)}<div class="c-chart__picture" dir="ltr" aria-hidden="true">${picture}</div>${drawTable(given)}</div>`;
}
