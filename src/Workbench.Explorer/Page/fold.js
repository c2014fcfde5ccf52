// The tour's first three steps: a short signal drawn whole, its spectrum, and the bins that some of its samples give.
// They show only sums of a few waves and remainders, so they need no engine.
import { coloursOf, element } from './dom.js';
import { Panel, ORIGIN, point, turned } from './panel.js';

export const LENGTH = 105;
const WIDTH = 600, LEFT = 14, RIGHT = 586;

const across = (place, count) => LEFT + (place + 0.5) * (RIGHT - LEFT) / count;
const valueAt = (tones, n) => tones.reduce((sum, { f, size }) => sum + size * Math.cos(2 * Math.PI * f * n / LENGTH), 0);
const range = count => Array.from({ length: count }, (_, i) => i);

function strip(root, caption, height) {
  const figure = element(root, 'figure', { class: 'strip' });
  element(figure, 'figcaption', {}, caption);
  return element(figure, 'svg', { viewBox: `0 0 ${WIDTH} ${height}`, role: 'img', 'aria-label': caption });
}

function wave(root, tones, step, shift) {
  const kept = range(LENGTH / step).map(m => m * step + shift);
  const svg = strip(root, step === 1 ? `The signal’s ${LENGTH} samples (real part)` : `The ${kept.length} samples that are kept (real part)`, 130);
  const reach = tones.reduce((sum, tone) => sum + tone.size, 0), at = n => [across(n, LENGTH), 65 - 56 * valueAt(tones, n) / reach];
  element(svg, 'path', { class: 'axis', d: `M${LEFT} 65H${RIGHT}` });
  element(svg, 'path', { class: 'thread', d: 'M' + range(8 * (LENGTH - 1) + 1).map(i => at(i / 8)).join('L') });
  for (const [cx, cy] of kept.map(at)) element(svg, 'circle', { class: 'on', cx, cy, r: step === 1 ? 2.4 : step < 7 ? 4 : 6 });
}

// A stem for each tone, at its remainder. Tones that share a place stand on one another.
function stems(root, caption, tones, count) {
  const svg = strip(root, caption, 122), base = 92, slot = (RIGHT - LEFT) / count, heights = new Map();
  const colours = coloursOf(tones.map(tone => tone.f)), width = Math.min(slot - 1, 14);
  for (const place of range(count)) {
    const x = across(place, count);
    element(svg, 'path', { class: 'thread', d: `M${x - 0.35 * slot} ${base}h${0.7 * slot}` });
    if (place % (count > 35 ? 20 : count > 15 ? 5 : count > 7 ? 2 : 1) === 0) element(svg, 'text', { class: 'hint', x, y: base + 18 }, place);
  }
  tones.forEach(({ f, size }, i) => {
    const place = f % count, x = across(place, count), below = heights.get(place) ?? 0, height = 46 * size;
    const shared = tones.some(other => other.f !== f && other.f % count === place);
    heights.set(place, below + height);
    element(svg, 'rect', { class: `stem ${colours[i]}`, x: x - width / 2, y: base - below - height, width, height: height - 1 });
    element(svg, 'text', { class: `name ${colours[i]}`, x: shared ? x + 24 : x, y: base - below - (shared ? height / 2 : height + 13) }, f);
  });
}

function dial(root, f, shift) {
  const panel = new Panel(element(root, 'div', { class: 'panels dial' }), `Bin ${f % 7} at shift ${shift}`, 1, 1);
  panel.arrow(ORIGIN, turned(point(1, 0), f * shift / LENGTH), coloursOf([f])[0]);
}

export function drawFold(root, { tones, step = 1, shift = 0, turning = false }) {
  root.replaceChildren();
  wave(root, tones, step, shift);
  if (turning) return dial(root, tones[0].f, shift);
  stems(root, `The signal’s spectrum: the frequencies 0 to ${LENGTH - 1}`, tones, LENGTH);
  if (step > 1) stems(root, `The DFT of the kept samples: ${LENGTH / step} bins`, tones, LENGTH / step);
}
