// The verifier's window: the samples that it reads, against those that the labels predict.
import { element } from './dom.js';

const WIDTH = 600, LEFT = 130, TOP = 20, HEIGHT = 240;

export function drawWindow(root, samples) {
  root.replaceChildren();
  const svg = element(root, 'svg', { class: 'window', viewBox: `0 0 ${WIDTH} 360`, role: 'img', 'aria-label': 'The samples against their prediction' });
  const reach = Math.ceil(Math.max(1, ...samples.flatMap(sample => [Math.abs(sample.read), Math.abs(sample.predicted)])) - 1e-9);
  const x = n => LEFT + (n + 0.5) * (WIDTH - LEFT) / samples.length, y = value => TOP + HEIGHT * (1 - value / reach) / 2;
  for (const level of [-reach, 0, reach]) {
    element(svg, 'path', { class: 'axis', d: `M${LEFT} ${y(level)}H${WIDTH}` });
    element(svg, 'text', { class: 'hint', x: LEFT - 20, y: y(level) }, level);
  }
  element(svg, 'text', { class: 'hint', x: 50, y: y(0) }, 'real part');
  element(svg, 'text', { class: 'hint', x: 50, y: 295 }, 'sample');
  element(svg, 'text', { class: 'hint', x: 50, y: 335 }, '|residual|');
  element(svg, 'path', { class: 'thread', d: 'M' + samples.map((sample, n) => `${x(n)} ${y(sample.read)}`).join('L') });
  samples.forEach((sample, n) => {
    element(svg, 'path', { class: 'miss', d: `M${x(n)} ${y(sample.read)}V${y(sample.predicted)}` });
    element(svg, 'circle', { class: 'ring', cx: x(n), cy: y(sample.predicted), r: 10 });
    element(svg, 'circle', { class: 'on', cx: x(n), cy: y(sample.read), r: 5 });
    element(svg, 'text', { x: x(n), y: 295 }, n);
    element(svg, 'text', { class: sample.residual === '0' ? 'good' : 'bad', x: x(n), y: 335 }, sample.residual);
  });
  const key = element(root, 'div', { class: 'key' });
  element(key, 'span', {}, '● the signal');
  element(key, 'span', {}, '○ what the label 8 predicts');
}
