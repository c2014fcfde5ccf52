// The tour's step on the label: a lone tone's three readings, the two turns between them, and their difference.
// Angles are whole numbers of notches, so the working is exact and needs no engine.
import { element } from './dom.js';
import { ORIGIN, Panel, point, turned } from './panel.js';

export const BINS = 11;
const NOTCHES = 737;

// Where the arrow stands at shift 0. Any place gives the same turns.
const START = 100;

const onDial = notches => (notches % NOTCHES + NOTCHES) % NOTCHES;
const tip = (notches, radius = 1) => turned(point(radius, 0), notches / NOTCHES);

// A turn forward from one place to another, and its working.
function turnBetween(from, to) {
  const notches = onDial(to - from);
  return { from, notches, working: `${to} − ${from}${to < from ? ` + ${NOTCHES}` : ''} = ${notches}` };
}

export function readLabel(f) {
  const readings = [0, 31, 63].map(shift => ({ shift, at: onDial(START + shift * f) }));
  const first = turnBetween(readings[0].at, readings[1].at), second = turnBetween(readings[1].at, readings[2].at);
  return { readings, first, second, difference: turnBetween(first.notches, second.notches) };
}

const arcOf = (from, notches, radius) => Array.from({ length: 121 }, (_, i) => tip(from + notches * i / 120, radius));

function arc(panel, from, notches, radius, style) {
  const points = arcOf(from, notches, radius);
  panel.curve(points, `turn ${style}`);
  if (notches > 30) panel.arrow(tip(from + notches - 22, radius), tip(from + notches + 3, radius), style);
}

function betweenReadings(root, title, [before, after], turn, style) {
  const panel = new Panel(root, title, 1, 1);
  arc(panel, turn.from, turn.notches, 0.55, style);
  for (const { at } of [before, after]) panel.arrow(ORIGIN, tip(at), 'tone0');
  panel.names([before, after].map(({ at }) => [tip(at), at]));
  panel.key(turn.working, style);
}

function compared(root, { first, second, difference }) {
  const panel = new Panel(root, 'Their difference', 1, 1);
  panel.curve([ORIGIN, ...arcOf(first.notches, difference.notches, 1), ORIGIN], 'wedge tone0');
  arc(panel, 0, first.notches, 0.5, 'tone1');
  arc(panel, 0, second.notches, 0.75, 'tone2');
  panel.key(difference.working, 'tone0');
}

export function drawLabel(root, label) {
  root.replaceChildren();
  const [start, middle, end] = label.readings, dials = element(root, 'div', { class: 'panels turns' });
  betweenReadings(dials, 'From shift 0 to 31', [start, middle], label.first, 'tone1');
  betweenReadings(dials, 'From 31 to 63', [middle, end], label.second, 'tone2');
  compared(dials, label);
}
