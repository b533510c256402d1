'use strict';

// The parts of a chart: axes, legend, curves and bands. Users' text is never given to ECharts as a
// template or as HTML: labels come from functions, and tips are text nodes.

const PALETTE = ['#1f5c99', '#d9730d', '#2e8b6b', '#b5394a', '#7a5ca8', '#3aa0c9',
  '#8a6d3b', '#d06fa8', '#6b7783', '#9aa322', '#12355b', '#e0a800'];
const SHADES = ['#f4f8d8', '#a9dbb8', '#4db3c2', '#2270b0', '#14286b'];
// Curves differ by more than colour, for black-and-white printers and where they overlap.
const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond'];
const DASHES = ['solid', [7, 3], [2, 2]];
const INK = '#1c2733';
const SOFT = '#566372';
const FONT = '11px Arial';

const COMMON = {
  animation: false,
  progressive: 0,
  color: PALETTE,
  textStyle: {fontFamily: 'Arial, sans-serif', fontSize: 11},
  tooltip: {
    confine: true,
    formatter: ({data}) =>
      Object.assign(document.createElement('div'), {className: 'tip', textContent: data.tip}),
  },
};

/** A tick's label, the same in every locale. The largest of an axis sets the unit of all. */
function tick(value, percent, largest = value, digits = 10) {
  const number = Number((percent ? 100 * value : value).toPrecision(digits));
  const size = Math.abs(percent ? 100 * largest : largest);
  const suffix = percent ? '%' : '';
  if (number === 0) {
    return '0' + suffix;
  } else if (size < 1e-4 || size >= 1e15) {
    return number.toExponential().replace('+', '') + suffix;
  }
  const [unit, name] = size >= 1e9 ? [1e9, 'bn'] : size >= 1e6 ? [1e6, 'm'] : [1, ''];
  const options = {maximumSignificantDigits: digits, useGrouping: size >= 1e4};
  return (number / unit).toLocaleString('en-US', options) + name + suffix;
}

const widthOf = text => echarts.format.getTextRect(text, FONT).width;
const shorten = (text, most) => (text.length > most ? text.slice(0, most - 1) + '…' : text);
const least = values => values.reduce((a, b) => Math.min(a, b), Infinity);
const most = values => values.reduce((a, b) => Math.max(a, b), -Infinity);
const hasInterval = points => points.some(point => point.high > point.low);

/** An axis that covers these values. It starts at zero unless they all stand far from it. */
function axis(spec, values, more) {
  const listed = spec.categories.length > 0;
  const [low, high] = [least(values), most(values)];
  const largest = Math.max(-low, high);
  const log = spec.log && high >= 8 * low;
  return {
    type: listed ? 'category' : log ? 'log' : 'value',
    data: listed ? spec.categories : undefined,
    name: spec.name,
    ...(log ? {min: low / 1.25, max: high * 1.25} : {}),
    scale: high - low < 0.6 * largest,
    minInterval: values.every(Number.isInteger) && high - low >= 2 ? 1 : undefined,
    nameTextStyle: {color: SOFT},
    axisLine: {onZero: false, lineStyle: {color: '#9aa5b1'}},
    axisLabel: {
      color: SOFT,
      fontSize: 11,
      hideOverlap: true,
      ...(log ? {showMinLabel: false, showMaxLabel: false} : {}),
      formatter: value => (listed ? shorten(value, 28) : tick(value, spec.percent, log ? value : largest)),
    },
    splitLine: {lineStyle: {color: '#e0e5eb'}},
    minorTick: {splitNumber: 9},
    minorSplitLine: {show: log && high < 1e4 * low, lineStyle: {color: '#f2f4f7'}},
    ...more,
  };
}

const across = (spec, values, more) =>
  axis(spec, values, {scale: true, nameLocation: 'middle', nameGap: 26, ...more});
const upward = (spec, values, more) =>
  axis(spec, values, {nameGap: 12, nameTextStyle: {color: SOFT, align: 'left'}, ...more});

/** Axes, and a legend under them that takes as many lines as its names need. */
function frame(xAxis, yAxis, names = [], width = 0) {
  let lines = names.length > 1 ? 1 : 0;
  let used = 0;
  for (const name of names.slice(0, lines * names.length)) {
    const needed = widthOf(shorten(name, 60)) + 38;
    used += needed;
    if (used > width - 10) {
      lines++;
      used = needed;
    }
  }
  return {
    xAxis,
    yAxis,
    frameHeight: 290 + 20 * Math.max(1, lines),
    grid: {left: 8, right: 22, top: 28, bottom: (xAxis.name ? 26 : 6) + 20 * lines, containLabel: true},
    legend: {
      show: lines > 0, data: names, bottom: 4, padding: 0, itemWidth: 22, itemHeight: 8, itemGap: 8,
      itemStyle: {opacity: 1}, textStyle: {color: INK, fontSize: 11}, formatter: name => shorten(name, 60),
    },
  };
}

/** Shapes drawn from their corners. Its data makes the axes reach every interval. */
function shapes(name, color, data, encode, renderItem) {
  return {type: 'custom', name, color, data, encode, renderItem, clip: true, silent: true};
}

/** An interval that reaches zero on a log scale is drawn down to a tenth of its figure. */
const lowOf = (point, y) => (y.log && point.low <= 0 ? point.y / 10 : point.low);

function band({name, points}, y, color, opacity) {
  const ends = points.map(point => [point.x, lowOf(point, y), point.high]);
  const outline = [...ends.map(([x, low]) => [x, low]), ...ends.map(([x, , high]) => [x, high]).reverse()];
  return shapes(name, color, ends, {x: 0, y: [1, 2]}, ({dataIndex}, api) =>
    (dataIndex > 0 ? null : {
      type: 'polygon',
      shape: {points: outline.map(corner => api.coord(corner))},
      style: {fill: color, opacity},
    }));
}

function whiskers({name, points}, y, color, flat) {
  const ends = points.filter(p => p.high > p.low).map(p => [p.x, lowOf(p, y), p.high]);
  const encode = flat ? {y: 0, x: [1, 2]} : {x: 0, y: [1, 2]};
  const series = shapes(name, color, ends, encode, ({dataIndex}, api) => {
    const [at, low, high] = ends[dataIndex];
    const [from, to] = [low, high].map(end => api.coord(flat ? [end, at] : [at, end]));
    if (Math.hypot(to[0] - from[0], to[1] - from[1]) < 3) {
      return null;
    }
    const cap = ([a, b]) => (flat ? [[a, b - 3], [a, b + 3], [a, b]] : [[a - 3, b], [a + 3, b], [a, b]]);
    return {type: 'polyline', shape: {points: [...cap(from), to, ...cap(to)]}, style: {stroke: color, fill: 'none'}};
  });
  return {...series, z: 3};
}

const items = points => points.map(point => ({value: [point.x, point.y], tip: point.tip}));

/** The dots of a long curve are there to hover over, but show only then. */
function curve({name, points}, color, index = 0) {
  return {
    type: 'line', name, color, data: items(points), symbolSize: 6, showAllSymbol: true,
    symbol: SYMBOLS[index % SYMBOLS.length],
    showSymbol: points.length <= 400,
    lineStyle: {width: 1.8, type: DASHES[index % DASHES.length]},
    itemStyle: {opacity: points.length <= 25 ? 1 : 0},
    emphasis: {itemStyle: {opacity: 1}},
  };
}

const xsOf = points => points.map(point => point.x);
const ysOf = (points, y) => points.flatMap(point => [lowOf(point, y), point.high]);
