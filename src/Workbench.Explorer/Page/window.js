// The verifier's window: the samples that it reads, against those that the labels predict.
import { element } from './dom.js';

const WIDTH = 600, LEFT = 130, TOP = 14, HEIGHT = 150, FLOOR = 310, TALLEST = 80;

export function drawWindow(root, samples) {
  root.replaceChildren();
  const svg = element(root, 'svg', { class: 'window', viewBox: `0 0 ${WIDTH} 350`, role: 'img', 'aria-label': 'The samples against their prediction' });
  const reach = Math.ceil(Math.max(1, ...samples.flatMap(sample => [Math.abs(sample.read), Math.abs(sample.predicted)])) - 1e-9);
  const x = n => LEFT + (n + 0.5) * (WIDTH - LEFT) / samples.length, y = value => TOP + HEIGHT * (1 - value / reach) / 2;
  for (const level of [-reach, 0, reach]) {
    element(svg, 'path', { class: 'axis', d: `M${LEFT} ${y(level)}H${WIDTH}` });
    element(svg, 'text', { class: 'hint', x: LEFT - 20, y: y(level) }, level);
  }
  element(svg, 'text', { class: 'hint', x: 50, y: y(0) }, 'real part');
  element(svg, 'text', { class: 'hint', x: 60, y: FLOOR + 22 }, 'sample');
  element(svg, 'text', { class: 'hint', x: 60, y: FLOOR - 56 }, 'size of the');
  element(svg, 'text', { class: 'hint', x: 60, y: FLOOR - 34 }, 'residual');
  element(svg, 'path', { class: 'axis', d: `M${LEFT} ${FLOOR}H${WIDTH}` });
  const largest = Math.max(...samples.map(sample => Number(sample.residual)));
  element(svg, 'path', { class: 'thread', d: 'M' + samples.map((sample, n) => `${x(n)} ${y(sample.read)}`).join('L') });
  samples.forEach((sample, n) => {
    const height = TALLEST * Number(sample.residual) / largest || 0;
    element(svg, 'rect', { class: 'stem bad', x: x(n) - 9, y: FLOOR - height, width: 18, height });
    element(svg, 'circle', { class: 'ring', cx: x(n), cy: y(sample.predicted), r: 10 });
    element(svg, 'circle', { class: 'on', cx: x(n), cy: y(sample.read), r: 5 });
    element(svg, 'text', { x: x(n), y: FLOOR + 22 }, n);
    element(svg, 'text', { class: sample.residual === '0' ? 'good' : 'bad', x: x(n), y: FLOOR - height - 14 }, sample.residual);
  });
  const key = element(root, 'div', { class: 'key' });
  element(key, 'span', {}, '● the signal');
  element(key, 'span', {}, '○ what the label 8 predicts');
  element(key, 'span', {}, 'A bar counts the imaginary part too.');
}
