'use strict';

/** The ECharts options of each type of Drawing. */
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
    Object.assign(options.grid, {top: 6, right: 32});
    options.frameHeight = Math.min(options.frameHeight, 60 + 30 * points.length);
    const data = points.map(point => ({value: [point.y, point.x], tip: point.tip}));
    return {
      ...options,
      series: [{type: 'bar', color: '#4a84bd', barMaxWidth: 26, data}, whiskers({points}, value, INK, true)],
    };
  },

  Waterfall({labels, value, spans}, width) {
    const levels = [0, ...spans.map(span => span.to)];
    const xAxis = across(labels, [], {name: '', axisTick: {show: false}});
    Object.assign(xAxis.axisLabel, {interval: 0, hideOverlap: false, overflow: 'break', width: (width - 90) / spans.length});
    const bars = {
      type: 'custom',
      data: spans.map((span, index) => ({value: [index, span.from, span.to], tip: span.tip})),
      encode: {x: 0, y: [1, 2]},
      renderItem: ({dataIndex}, api) => {
        const {from, to, total, label} = spans[dataIndex];
        const [[x, start], [, end]] = [from, to].map(level => api.coord([dataIndex, level]));
        const pitch = api.size([1, 0])[0];
        const [half, top] = [0.32 * pitch, Math.min(start, end)];
        const fill = total ? PALETTE[0] : to > from ? PALETTE[3] : to < from ? PALETTE[2] : SOFT;
        const link = {type: 'line', shape: {x1: x + half, y1: end, x2: x + pitch - half, y2: end}, style: {stroke: SOFT}};
        return {
          type: 'group',
          children: [
            {type: 'rect', shape: {x: x - half, y: top, width: 2 * half, height: Math.max(1, Math.abs(end - start))}, style: {fill}},
            {type: 'text', style: {text: label, x, y: top - 3, align: 'center', verticalAlign: 'bottom', fill: INK, font: FONT}},
            ...(dataIndex + 1 < spans.length ? [link] : []),
          ],
        };
      },
    };
    return {...frame(xAxis, upward(value, levels, {scale: false})), series: [bars]};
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
    const headroom = most(bins.map(bin => bin.share)) * (1 + 0.07 * marks.length);
    // Each label stands a step lower than the last, so that close marks stay legible.
    const rules = shapes('', PALETTE[3], marks.map(mark => [mark.x, headroom]), {x: 0, y: 1}, ({dataIndex, coordSys}, api) => {
      const [at, foot] = api.coord([marks[dataIndex].x, 0]);
      const left = most(xsOf(marks).map(mark => api.coord([mark, 0])[0])) > coordSys.x + coordSys.width / 2;
      const top = coordSys.y + 14 * (left ? marks.length - 1 - dataIndex : dataIndex);
      const text = marks[dataIndex].label;
      const before = left && at - 4 - widthOf(text) > coordSys.x;
      const label = {text, x: at + (before ? -4 : 4), y: top, align: before ? 'right' : 'left'};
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
