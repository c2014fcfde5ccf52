const SVG = 'http://www.w3.org/2000/svg';

export const $ = id => document.getElementById(id);

// Text goes in as text, never as markup.
export function element(parent, tag, attributes = {}, text = '') {
  const drawn = tag === 'svg' || parent.namespaceURI === SVG;
  const node = drawn ? document.createElementNS(SVG, tag) : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.textContent = text;
  return parent.appendChild(node);
}

// The tour's tones keep their colours from step to step. Those of any other signal take them in turn.
const TOUR = { 8: 0, 3: 3, 41: 4, 96: 1, 140: 2, 173: 3, 75: 4, 209: 5, 410: 6 };

export function coloursOf(frequencies) {
  const known = frequencies.map(f => TOUR[f]), fits = !known.includes(undefined) && new Set(known).size === known.length;
  return frequencies.map((_, i) => `tone${fits ? known[i] : i % 7}`);
}
