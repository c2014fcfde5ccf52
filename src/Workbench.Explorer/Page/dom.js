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

export const colourOf = index => `tone${index % 6}`;
