// One square view of the complex plane.
import { element } from './dom.js';

const SIDE = 320, MARGIN = 30;

export const point = (re, im) => ({ re, im });
export const plus = (a, b) => point(a.re + b.re, a.im + b.im);
export const times = (a, factor) => point(a.re * factor, a.im * factor);
export const size = a => Math.hypot(a.re, a.im);
export const ORIGIN = point(0, 0);

export function turned(a, turns) {
  const angle = 2 * Math.PI * (turns % 1), cos = Math.cos(angle), sin = Math.sin(angle);
  return point(a.re * cos - a.im * sin, a.re * sin + a.im * cos);
}

// The largest of 1, 2 and 5 times a power of ten that is within a length.
export function roundBelow(length) {
  const power = 10 ** Math.floor(Math.log10(length));
  return Number((power * [5, 2, 1].find(factor => factor * power <= length * 1.000001)).toPrecision(1));
}

export const pixelsPerUnit = reach => (SIDE / 2 - MARGIN) / (reach || 1);

export class Panel {
  // The view reaches so far from the origin.
  constructor(parent, title, reach, radius) {
    const figure = element(parent, 'figure');
    element(figure, 'figcaption', {}, title);
    this.svg = element(figure, 'svg', { viewBox: `${-SIDE / 2} ${-SIDE / 2} ${SIDE} ${SIDE}`, role: 'img', 'aria-label': title });
    this.legend = element(figure, 'div', { class: 'key' });
    this.scale = pixelsPerUnit(reach);
    this.radius = radius * this.scale;
    element(this.svg, 'path', { class: 'axis', d: 'M-150 0H150M0 -150V150' });
    element(this.svg, 'circle', { class: 'circle', r: this.radius });
  }

  place(z) { return [z.re * this.scale, -z.im * this.scale]; }

  key(text, style = '') { element(this.legend, 'span', { class: style }, text); }

  dot(z, style, r) {
    const [cx, cy] = this.place(z);
    element(this.svg, 'circle', { class: style, cx, cy, r });
  }

  curve(points, style) { element(this.svg, 'path', { class: style, d: `M${points.map(z => this.place(z)).join('L')}` }); }

  cross(z) { element(this.svg, 'path', { class: 'off', d: `M${this.place(z)}m-6 -6l12 12m0 -12l-12 12` }); }

  arrow(from, to, style) {
    const [x0, y0] = this.place(from), [x1, y1] = this.place(to), length = Math.hypot(x1 - x0, y1 - y0);
    if (length < 2) return;
    const head = Math.min(11, length / 2), u = (x1 - x0) / length, v = (y1 - y0) / length;
    const back = (along, across) => `${x1 - u * along - v * across} ${y1 - v * along + u * across}`;
    const d = `M${x0} ${y0}L${back(head, 0)}M${back(3, 0)}L${back(head + 3, head / 3)}L${back(head + 3, -head / 3)}z`;
    element(this.svg, 'path', { class: `arrow ${style}`, d });
  }

  // Each name stands just outside its point, or inside if the point is well inside the circle. Names that would meet share a place.
  names(named) {
    const places = [];
    for (const [z, name] of named) {
      const [x, y] = this.place(z), length = Math.hypot(x, y);
      const step = length > 45 && length < this.radius - 8 ? -24 : 24;
      const at = length < 1 ? [-18, 20] : [x + step * x / length, y + step * y / length];
      const near = places.find(place => Math.abs(place.at[0] - at[0]) < 34 && Math.abs(place.at[1] - at[1]) < 22);
      if (near) near.names.push(name);
      else places.push({ at, names: [name] });
    }
    for (const { at, names } of places) {
      const text = names.length > 3 ? `${names[0]}…` : names.join(', '), half = 5 * text.length;
      const beside = names.length > 1 && Math.abs(at[0]) > Math.abs(at[1]);
      element(this.svg, 'text', { x: Math.max(half - SIDE / 2, Math.min(SIDE / 2 - half, at[0])), y: at[1] + (beside ? 20 : 0) }, text);
    }
  }
}
