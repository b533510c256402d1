'use strict';

/** Draws each figure in its frame, as SVG, which prints sharply. */
function drawAll(figures) {
  document.querySelectorAll('.chart').forEach((frame, index) => {
    const drawing = figures[index].drawing;
    frame.parentNode.classList.toggle('wide', drawing.type === 'Waterfall');
    const chart = echarts.init(frame, null, {renderer: 'svg', locale: 'EN'});
    const draw = () => {
      const {frameHeight, ...options} = OPTIONS[drawing.type](drawing, frame.clientWidth);
      frame.style.setProperty('--height', `${frameHeight}px`);
      chart.resize();
      chart.setOption({...COMMON, ...options}, true);
      frame.querySelector('svg').setAttribute('viewBox', `0 0 ${chart.getWidth()} ${chart.getHeight()}`);
    };
    draw();
    addEventListener('resize', () => {
      if (!matchMedia('print').matches && frame.clientWidth !== chart.getWidth()) {
        draw();
      }
    });
  });
}
