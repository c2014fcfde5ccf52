// A bin at any shift: its arrows, beside what the screen reads or the lone tone that it is taken for.
// The engine gives the readings and their gaps exactly. The shifts between them are drawn in floats.
import { coloursOf, element } from './dom.js';
import { ORIGIN, Panel, pixelsPerUnit, plus, roundBelow, size, times, turned } from './panel.js';
import { Scrubber } from './scrubber.js';

// A gap below this share of the radius cannot be seen, and is magnified.
const VISIBLE = 0.06, MAGNIFIED = 0.35;
const LISTED_TONES = 6;

function chain(bin, shift) {
  const points = [ORIGIN];
  for (const tone of bin.tones) points.push(plus(points.at(-1), turned(tone, tone.turn * shift)));
  return points;
}

const radiusOf = bin => size(bin.readings[0]);
const readingAt = (bin, shift) => bin.readings.find(reading => reading.shift === shift);
const sumAt = (bin, shift) => readingAt(bin, shift) ?? chain(bin, shift).at(-1);
const onCircle = (bin, z) => size(z) > 0 ? times(z, radiusOf(bin) / size(z)) : z;

// |sum|/radius − 1. The other tones are taken relative to the first, so that a tiny one is not lost in rounding.
function gapAt(bin, shift) {
  const reading = readingAt(bin, shift);
  if (reading || bin.tones.length < 2) return reading?.gap ?? 0;
  if (radiusOf(bin) === 0) return NaN;
  let excess = 0;
  for (const [i, a] of bin.tones.entries()) {
    for (const b of bin.tones.slice(0, i)) {
      const later = turned(a, (a.turn - b.turn) * shift);
      excess += 2 * ((later.re - a.re) * b.re + (later.im - a.im) * b.im) / radiusOf(bin) ** 2;
    }
  }
  return excess / (Math.sqrt(Math.max(0, 1 + excess)) + 1);
}

// A round factor that brings an invisible gap to between a seventh and a third of the radius.
function magnification(bin) {
  const widest = Math.max(...bin.readings.map(reading => Math.abs(reading.gap)));
  return widest > 0 && widest < VISIBLE ? roundBelow(MAGNIFIED / widest) : 1;
}

function marks(panel, bin, magnified = 1) {
  const named = [];
  for (const reading of bin.readings) {
    const at = magnified === 1 ? reading : times(onCircle(bin, reading), 1 + reading.gap * magnified);
    if (reading.on) panel.dot(at, 'on', 5);
    else {
      if (size(at) > 0) panel.curve([onCircle(bin, reading), at], 'miss');
      panel.cross(at);
    }
    named.push([at, reading.shift]);
  }
  panel.names(named);
  if (magnified > 1) panel.key(`gaps magnified${magnified > 1e299 ? '' : ` ${magnified < 1e5 ? magnified : magnified.toExponential()} times`}`, 'bad');
}

export class Picture {
  constructor(root, onShift) {
    this.panels = element(root, 'div', { class: 'panels' });
    this.scrubber = new Scrubber(root, shift => { this.draw(); onShift(shift); });
  }

  // One bin, or one from each of two stages. The signal's frequencies, in order, fix the tones' colours.
  show(bins, frequencies) {
    Object.assign(this, { bins, frequencies });
    const watched = this.watched = bins.find(bin => bin.outcome !== 'emitted') ?? bins[0];
    this.scrubber.show(watched.readings, shift => gapAt(watched, shift), watched.tones.length < 2, bins.length > 1 ? `Stage ${watched.stage}. ` : '');
    this.draw();
  }

  draw() {
    const [bin] = this.bins;
    this.panels.replaceChildren();
    if (this.bins.length > 1) {
      for (const one of this.bins) this.arrows(one, `Stage ${one.stage} ${one.label ? `emits ${one.label.f}` : 'rejects the bin'}`);
      return;
    }

    const count = bin.tones.length;
    const reach = this.arrows(bin, count === 1 ? 'The bin’s one tone' : `The bin’s ${count} tones, head to tail`);
    if (count === 1) return;
    if (bin.label) this.impersonated(bin, reach);
    else this.readings(bin, reach);
  }

  arrows(bin, title) {
    const shifts = this.scrubber.shifts, shift = this.scrubber.shift;

    // Arrows may use the margin that the readings need for their names.
    const reach = Math.max(...bin.readings.map(size), ...shifts.map(s => 0.84 * Math.max(...chain(bin, s).map(size))));
    const panel = new Panel(this.panels, title, reach, radiusOf(bin));
    const points = chain(bin, shift), sum = sumAt(bin, shift);
    if (size(sum) > 0) panel.curve([onCircle(bin, sum), sum], 'miss');
    const colours = coloursOf(this.frequencies);
    bin.tones.forEach((tone, i) => {
      const colour = colours[Math.max(0, this.frequencies.indexOf(tone.f))];
      panel.arrow(points[i], points[i + 1], colour);
      if (i < LISTED_TONES) panel.key(`→ tone ${tone.f}`, colour);
    });
    if (panel.radius > 24 || radiusOf(bin) === 0) marks(panel, bin, this.bins.length > 1 ? magnification(bin) : 1);
    else panel.key('the circle is tiny, at the centre');
    return reach;
  }

  // The second view keeps the first one's scale, unless the circle is too small there.
  beside(bin, title, reach) {
    const readings = Math.max(...bin.readings.map(size)), enlarged = readings > 0 && readings * pixelsPerUnit(reach) < 45;
    const panel = new Panel(this.panels, title, enlarged ? 1.3 * readings : reach, radiusOf(bin));
    const factor = reach / 1.3 / readings;
    panel.key(`radius ${bin.radius}${enlarged ? `, enlarged ${factor < 1e5 ? Math.round(factor) : factor.toExponential(0)} times` : ''}`);
    return panel;
  }

  impersonated(bin, reach) {
    const lone = shift => turned(bin.readings[0], bin.label.turn * shift);
    const panel = this.beside(bin, `A lone tone at ${bin.label.f}`, reach);
    panel.arrow(ORIGIN, lone(this.scrubber.shift), 'ghost');
    for (const reading of bin.readings) panel.dot(lone(reading.shift), 'ring', 10);
    marks(panel, bin);
    panel.key(bin.label.sameReadings ? 'its readings ○ are exactly the bin’s ●' : 'its readings ○ are not the bin’s ●, but name the same label');
  }

  readings(bin, reach) {
    const factor = magnification(bin);
    const panel = this.beside(bin, 'The readings alone', factor > 1 ? radiusOf(bin) * (1 + MAGNIFIED) : reach);
    marks(panel, bin, factor);
    panel.key(bin.readings.every(reading => reading.on) ? '● exactly on the circle' : '● on the circle, ✕ off it');
  }
}
