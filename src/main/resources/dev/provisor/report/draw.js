'use strict';

/** Draws each figure in its frame, as SVG, which prints sharply. */
function drawAll(figures) {
  document.querySelectorAll('.chart').forEach((frame, index) => {
    const drawing = figures[index].drawing;
    if (drawing.type === 'Bars') {
      frame.style.setProperty('--height', `${Math.min(310, 60 + 30 * drawing.points.length)}px`);
    }
    const chart = echarts.init(frame, null, {renderer: 'svg', locale: 'EN'});
    const draw = () => {
      chart.setOption({...COMMON, ...OPTIONS[drawing.type](drawing, chart.getWidth())}, true);
      frame.querySelector('svg').setAttribute('viewBox', `0 0 ${chart.getWidth()} ${chart.getHeight()}`);
    };
    draw();
    addEventListener('resize', () => {
      if (!matchMedia('print').matches && frame.clientWidth !== chart.getWidth()) {
        chart.resize();
        draw();
      }
    });
  });
}
