// The coefficients in the complex plane, to drag or to move by keys.
import { coloursOf, element } from './dom.js';
import { roundBelow } from './panel.js';

const REACH = 95, BADGE = 11;
const ARROWS = { ArrowLeft: [-2, 0], ArrowRight: [2, 0], ArrowUp: [0, 2], ArrowDown: [0, -2] };

// A badge that would cover an earlier one stands aside, on a thread.
function clearPlace(x, y, taken) {
  for (let i = 0; ; i++) {
    const distance = i === 0 ? 0 : 2.4 * BADGE * Math.ceil(i / 6), at = [x + distance * Math.cos(i - 2), y + distance * Math.sin(i - 2)];
    if (taken.every(([u, v]) => Math.hypot(u - at[0], v - at[1]) > 2.2 * BADGE)) return at;
  }
}

export class Plane {
  scale = 1;
  dragging = false;

  constructor(svg, listener) { Object.assign(this, { svg, listener }); }

  draw(coefficients) {
    if (this.dragging) return;
    const focused = [...this.svg.querySelectorAll('.handle')].indexOf(document.activeElement);
    const reach = Math.max(...coefficients.map(c => Math.hypot(c.re, c.im)), 0) || 1;
    if (focused < 0 || reach * this.scale > REACH + 20) this.scale = REACH / Math.max(reach, 1e-300);
    this.svg.replaceChildren();
    this.axes(roundBelow(REACH / this.scale));
    const taken = [], colours = coloursOf(coefficients.map(c => c.f));
    coefficients.forEach((c, i) => {
      const [x, y] = [c.re * this.scale, -c.im * this.scale], at = clearPlace(x, y, taken);
      taken.push(at);
      this.svg.prepend(element(this.svg, 'path', { class: 'thread', d: `M${x} ${y}L${at}` }));
      const handle = this.handle({ ...c }, i, at, colours[i]);
      if (i === focused) handle.focus();
    });
  }

  axes(unit) {
    const r = unit * this.scale, name = unit >= 1e5 || unit < 1e-3 ? unit.toExponential() : String(unit);
    element(this.svg, 'path', { class: 'axis', d: 'M-160 0H160M0 -130V130' });
    element(this.svg, 'circle', { class: 'axis', r });
    element(this.svg, 'text', { class: 'hint', x: 146, y: -9 }, 'Re');
    element(this.svg, 'text', { class: 'hint', x: 12, y: -121 }, 'Im');
    element(this.svg, 'path', { class: 'thread', d: `M-152 118v4h${r}v-4` });
    element(this.svg, 'text', { class: 'hint', x: -152 + r / 2, y: 112 }, name);
  }

  handle(c, index, at, colour) {
    const label = `Coefficient ${index + 1}, ${c.decimal}; arrow keys move it`;
    const handle = element(this.svg, 'g', { class: `handle ${colour}`, tabindex: 0, role: 'application', 'aria-label': label, transform: `translate(${at})` });
    element(handle, 'circle', { r: BADGE });
    element(handle, 'text', {}, index + 1);
    const move = (re, im) => {
      Object.assign(c, { re, im });
      handle.setAttribute('transform', `translate(${re * this.scale} ${-im * this.scale})`);
      this.listener.moved(index, `${+re.toPrecision(4)}${im < 0 ? '-' : '+'}${+Math.abs(im).toPrecision(4)}i`);
    };
    handle.onfocus = () => this.listener.chosen(index);
    handle.onpointerdown = event => {
      this.dragging = true;
      handle.setPointerCapture(event.pointerId);
    };
    handle.onlostpointercapture = () => {
      this.dragging = false;
      this.listener.dropped();
    };
    handle.onpointermove = event => {
      if (!handle.hasPointerCapture(event.pointerId)) return;
      const to = new DOMPoint(event.clientX, event.clientY).matrixTransform(this.svg.getScreenCTM().inverse());
      move(to.x / this.scale, -to.y / this.scale);
    };
    handle.onkeydown = event => {
      const step = ARROWS[event.key];
      if (!step) return;
      event.preventDefault();
      move(c.re + step[0] / this.scale, c.im + step[1] / this.scale);
    };
    return handle;
  }
}
