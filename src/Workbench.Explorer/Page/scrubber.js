// The slider that chooses a shift, under a chart of the gap at every shift.
import { element } from './dom.js';

const LAST = 63, LAST_DRAWN = 255, LISTED = 8;
const STEP_MS = 160, PAUSE_MS = 900;

function written(gap) {
  const sign = gap > 0 ? '+' : '', size = Math.abs(gap);
  return sign + (size < 1e-3 || size >= 100 ? gap.toExponential(1) : `${(100 * gap).toFixed(size < 0.1 ? 1 : 0)}%`);
}

export class Scrubber {
  shift = 0;

  constructor(parent, onShift) {
    const root = element(parent, 'div', { class: 'scrubber' });
    this.onShift = onShift;
    this.range = element(root, 'p', { class: 'hint' });
    this.bars = element(root, 'div', { class: 'gaps', 'aria-hidden': true });
    this.slider = element(root, 'input', { type: 'range', class: 'shift', min: 0, max: LAST, value: 0, 'aria-label': 'Shift' });
    this.task = element(root, 'p', { class: 'task' });
    this.words = element(root, 'p', { class: 'now-gap' });
    this.buttons = element(root, 'div', { class: 'readings' });
    this.slider.oninput = () => this.choose(Number(this.slider.value));
  }

  show(readings, gapAt, lone, prefix) {
    Object.assign(this, { readings, gapAt, lone });
    this.stop();
    this.slider.max = Math.min(Math.max(LAST, readings.at(-1).shift), LAST_DRAWN);
    this.shifts = Array.from({ length: Number(this.slider.max) + 1 }, (_, shift) => shift);
    const gaps = this.shifts.map(gapAt), widest = Math.max(0, ...gaps.map(Math.abs).filter(gap => gap < 1e299));
    this.range.textContent = `${prefix}The gap from the circle at each shift, as a share of the radius${widest > 0 ? `: up to ${written(widest).slice(1)}` : ''}`;
    this.range.hidden = this.bars.hidden = lone;
    this.bars.replaceChildren();
    gaps.forEach((gap, shift) => {
      const bar = element(element(this.bars, 'span', { class: this.reading(shift) ? 'read' : '' }), 'i');
      Object.assign(bar.style, { height: `${Math.min(50, 50 * Math.abs(gap) / widest) || 0}%`, [gap > 0 ? 'bottom' : 'top']: '50%' });
    });
    this.buttons.replaceChildren();
    for (const reading of readings.slice(0, LISTED)) {
      const text = `${reading.shift}: ${reading.on ? '● on the circle' : `✕ off by ${reading.gapText}`}`;
      const button = element(this.buttons, 'button', { class: reading.on ? 'good' : 'bad', 'data-shift': reading.shift }, `shift ${text}`);
      button.onclick = () => this.choose(reading.shift);
    }
    this.player = element(this.buttons, 'button', { class: 'play' }, 'Play');
    this.player.onclick = () => this.timer ? this.stop() : this.play(this.shift >= this.slider.max ? 0 : this.shift + 1);
    this.set(this.reading(this.shift) ? this.shift : Math.min(this.shift, this.slider.max));
  }

  reading(shift) { return this.readings.find(reading => reading.shift === shift); }

  set(shift) {
    const reading = this.reading(shift), gap = this.gapAt(shift);
    const words = reading ? `is read. The gap is ${reading.on ? 'exactly 0' : reading.gapText}`
      : `is not read. ${this.lone ? 'The gap is exactly 0' : Number.isNaN(gap) ? 'The circle is a point' : `The gap is about ${written(gap)}`}`;
    this.slider.value = this.shift = shift;
    this.words.textContent = `Shift ${shift} ${words}.`;
    this.slider.setAttribute('aria-valuetext', this.words.textContent);
    [...this.bars.children].forEach((bar, i) => bar.classList.toggle('now', i === shift));
    for (const button of this.buttons.querySelectorAll('[data-shift]')) button.setAttribute('aria-pressed', Number(button.dataset.shift) === shift);
  }

  choose(shift) {
    this.stop();
    this.set(shift);
    this.onShift(shift);
  }

  play(shift) {
    this.choose(shift);
    if (shift >= this.slider.max) return;
    this.player.textContent = 'Stop';
    this.timer = setTimeout(() => this.play(shift + 1), this.reading(shift) ? PAUSE_MS : STEP_MS);
  }

  stop() {
    this.timer = clearTimeout(this.timer);
    if (this.player) this.player.textContent = 'Play';
  }
}
