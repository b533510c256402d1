'use strict';

// The ECharts options of each type of Drawing. Users' text is never given to ECharts as a template
// or as HTML: labels come from functions, and tips are text nodes.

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

const across = (spec, values, more) => axis(spec, values, {nameLocation: 'middle', nameGap: 26, ...more});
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

const OPTIONS = {
  Plot({x, y, series, joined}, width) {
    const points = series.flatMap(one => one.points);
    const drawn = series.flatMap((one, index) => {
      const color = PALETTE[index % PALETTE.length];
      if (joined && one.points.length > 1) {
        return [curve(one, color, index), ...(hasInterval(one.points) ? [band(one, y, color, 0.18)] : [])];
      }
      const dots = {
        type: 'scatter', name: one.name, color, symbol: SYMBOLS[index % SYMBOLS.length], data: items(one.points),
        symbolSize: one.points.length > 200 ? 4 : one.points.length > 20 ? 6 : 9,
      };
      return [dots, whiskers(one, y, color, false)];
    });
    const [xAxis, yAxis] = [across(x, xsOf(points)), upward(y, ysOf(points, y))];
    return {...frame(xAxis, yAxis, series.map(one => one.name), width), series: drawn};
  },

  Fan({x, y, middle, bands}, width) {
    const shade = index => echarts.color.lerp((index + 1) / (bands.length + 1) * 0.75, ['#eef4fa', PALETTE[0]]);
    const all = [middle, ...bands];
    const points = all.flatMap(one => one.points);
    return {
      ...frame(across(x, xsOf(points)), upward(y, ysOf(points, y)), all.map(one => one.name), width),
      series: [...bands.map((one, index) => band(one, y, shade(index), 0.85)), curve(middle, '#12355b')],
    };
  },

  Bars({labels, value, points}) {
    const options = frame(
      across(value, ysOf(points, value), {scale: false, splitNumber: 4}),
      axis(labels, [], {name: '', inverse: true, axisTick: {show: false}}));
    options.grid.top = 6;
    const data = points.map(point => ({value: [point.y, point.x], tip: point.tip}));
    return {
      ...options,
      series: [{type: 'bar', color: '#4a84bd', barMaxWidth: 26, data}, whiskers({points}, value, INK, true)],
    };
  },

  Histogram({x, y, bins, marks}) {
    const bars = {
      type: 'custom',
      data: bins.map(bin => ({value: [bin.low, bin.high, bin.share], tip: bin.tip})),
      encode: {x: [0, 1], y: 2},
      renderItem: ({dataIndex}, api) => {
        const [left, top] = api.coord([bins[dataIndex].low, bins[dataIndex].share]);
        const [right, foot] = api.coord([bins[dataIndex].high, 0]);
        const shape = {x: left, y: top, width: Math.max(2, right - left - 0.5), height: foot - top};
        return {type: 'rect', shape, style: {fill: '#4a84bd'}};
      },
    };
    // Each label stands a step lower than the last, so that close marks stay legible.
    const rules = shapes('', PALETTE[3], marks.map(mark => [mark.x, headroom]), {x: 0, y: 1}, ({dataIndex, coordSys}, api) => {
      const [at, foot] = api.coord([marks[dataIndex].x, 0]);
      const left = most(xsOf(marks).map(mark => api.coord([mark, 0])[0])) > coordSys.x + coordSys.width / 2;
      const top = coordSys.y + 14 * (left ? marks.length - 1 - dataIndex : dataIndex);
      const label = {text: marks[dataIndex].label, x: at + (left ? -4 : 4), y: top, align: left ? 'right' : 'left'};
      return {
        type: 'group',
        children: [
          {type: 'line', shape: {x1: at, y1: foot, x2: at, y2: top}, style: {stroke: PALETTE[3], lineDash: [4, 3]}},
          {type: 'text', style: {...label, fill: PALETTE[3], font: FONT, backgroundColor: '#fff'}},
        ],
      };
    });
    const xAxis = across(x, [...bins.flatMap(bin => [bin.low, bin.high]), ...xsOf(marks)]);
    const yAxis = upward(y, [0, ...bins.map(bin => bin.share)]);
    const headroom = most(bins.map(bin => bin.share)) * (1 + 0.07 * marks.length);
    return {...frame(xAxis, yAxis), series: [bars, {...rules, clip: false, z: 3}]};
  },

  HeatMap({x, y, value, tiles}, width) {
    const values = tiles.map(tile => tile.value);
    const [min, max] = [least(values), most(values)];
    const text = [max, min].map(end => tick(end, value.percent, end, 3));
    const options = frame(across(x, []), upward(y, []));
    options.yAxis.axisLabel.interval = Math.ceil(y.categories.length / 12) - 1;
    options.grid.right = 20 + Math.max(24, ...text.map(widthOf));
    return {
      ...options,
      visualMap: {
        min, max: max > min ? max : min + 1, text, dimension: 2, right: 0, top: 'middle', itemWidth: 12,
        itemHeight: 170, padding: 2, inRange: {color: SHADES}, textStyle: {color: SOFT, fontSize: 11},
        formatter: number => tick(number, value.percent, number, 4),
      },
      series: [{
        type: 'heatmap',
        progressive: 0,
        label: {
          show: y.categories.length <= 15 && x.categories.length * (most(text.map(widthOf)) + 6) < width - 130,
          fontSize: 10,
          formatter: ({data}) => tick(data.value[2], value.percent, data.value[2], 3),
        },
        data: tiles.map(tile => ({value: [tile.x, tile.y, tile.value], tip: tile.tip})),
      }],
    };
  },
};
