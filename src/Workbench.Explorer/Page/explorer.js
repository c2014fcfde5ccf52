// The page holds the signal as text and draws what the server answers. It decides nothing itself.
'use strict';

const $ = id => document.getElementById(id);
const rows = () => [...$('tones').children];
const SVG = 'http://www.w3.org/2000/svg';
let witnesses = [], watched = {}, answer = null, scale = 1;
let selected = 0, dragging = null, busy = false, edited = false;

function element(parent, tag, attributes = {}, text = '') {
  const node = parent.namespaceURI === SVG ? document.createElementNS(SVG, tag) : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.textContent = text;
  return parent.appendChild(node);
}

function addTone(f, coefficient) {
  const row = element($('tones'), 'tr');
  element(element(row, 'td'), 'input', { class: 'f', size: 7, 'aria-label': 'Frequency' }).value = f;
  const cell = element(row, 'td');
  element(cell, 'input', { class: 'coefficient', spellcheck: false, 'aria-label': 'Coefficient' }).value = coefficient;
  element(cell, 'small', { 'aria-live': 'polite' });
  element(element(row, 'td'), 'button', { 'aria-label': 'Remove this tone' }, '✕').onclick = () => {
    row.remove();
    selected = 0;
    $('add').focus();
    refresh();
  };
  row.addEventListener('focusin', () => { selected = rows().indexOf(row); });
  return row;
}

async function ask(route) {
  const tones = rows().map(row => ({ f: row.querySelector('.f').value, coefficient: row.querySelector('.coefficient').value }));
  const signal = { k: $('k').value, primes: $('primes').value.split(/[\s,]+/).filter(Boolean), tones };
  try {
    const response = await fetch(route, { method: 'POST', body: JSON.stringify({ signal, ...watched, tolerance: $('tolerance').value }) });
    return await response.json();
  } catch {
    return { error: 'the workbench does not answer; is it still running?' };
  }
}

// One request is in flight at a time, and the last edit always gets its own answer.
async function refresh() {
  edited = true;
  if (busy) return;
  busy = true;
  while (edited) {
    edited = false;
    const reply = await ask('api/run');
    if (!edited || dragging !== null) show(reply);
  }
  busy = false;
}

function showError(message) {
  const [, index, field, cause] = message.match(/^signal\.tones\[(\d+)\]\.(\w+): (.*)/) ?? [];
  const row = rows()[index];
  if (!row) return void ($('error').textContent = '⚠ ' + message.replace(/^signal\./, ''));
  row.querySelector('.' + field).setAttribute('aria-invalid', true);
  Object.assign(row.querySelector('small'), { className: 'bad', textContent: '⚠ ' + cause });
}

function show(reply) {
  $('error').textContent = '';
  for (const input of document.querySelectorAll('[aria-invalid]')) input.removeAttribute('aria-invalid');
  rows().forEach((row, i) => Object.assign(row.querySelector('small'), { className: 'hint', textContent: reply.coefficients?.[i] ? '≈ ' + reply.coefficients[i].decimal : '' }));
  $('results').classList.toggle('stale', Boolean(reply.error));
  $('download').disabled = Boolean(reply.error);
  if (reply.error) return showError(reply.error);

  answer = reply;
  $('bin-heading').textContent = `One bin at ${reply.plan}`;
  choices($('stage'), reply.stages.map(p => [p, p]), reply.stage);
  choices($('bin'), reply.bins.map(bin => [bin.tones[0], `${bin.residue}: tones ${bin.tones.join(', ')}`]), reply.bins.find(bin => bin.residue === reply.residue)?.tones[0]);
  $('figure').innerHTML = reply.figure;
  $('residuals').innerHTML = reply.residuals;
  for (const side of ['exact', 'float']) {
    const verdicts = reply[side];
    verdicts.conditions.forEach((word, i) => Object.assign($(`${side}-${i}`), {
      textContent: { yes: '✓ yes', no: '✕ no' }[word] ?? word,
      className: { yes: 'good', no: 'bad' }[word] ?? 'hint',
    }));
    for (const key of ['screen', 'candidates', 'verifier', 'route']) $(`${side}-${key}`).textContent = verdicts[key];
    $(`${side}-screen`).className = verdicts.mood;
  }
  if (dragging === null) drawPlane();
}

function choices(select, options, value) {
  select.replaceChildren();
  for (const [key, text] of options) element(select, 'option', { value: key }, text);
  select.value = value;
}

function drawPlane() {
  const plane = $('plane'), focused = [...plane.querySelectorAll('.handle')].indexOf(document.activeElement);
  const reach = Math.max(...answer.coefficients.map(c => Math.hypot(c.re, c.im)), 1e-90);
  if (focused < 0 || reach * scale > 100) scale = 80 / reach;
  plane.replaceChildren();
  element(plane, 'path', { d: 'M-150 0H150M0 -110V110', stroke: '#bbb' });
  element(plane, 'text', { x: 130, y: -4, fill: '#555' }, 'Re');
  element(plane, 'text', { x: 4, y: -98, fill: '#555' }, 'Im');
  answer.coefficients.forEach((c, i) => {
    const f = rows()[i]?.querySelector('.f').value;
    const handle = element(plane, 'g', { class: 'handle', tabindex: 0, role: 'application', 'aria-label': `Coefficient of tone ${f}, ${c.decimal}; arrow keys move it` });
    element(handle, 'circle', { r: 6, fill: '#fff', stroke: '#222', 'stroke-width': 2.5 });
    element(handle, 'text', { y: i % 2 ? 18 : -10, 'text-anchor': 'middle' }, `X[${f}]`);
    const place = () => handle.setAttribute('transform', `translate(${c.re * scale} ${-c.im * scale})`);
    const move = (re, im) => {
      Object.assign(c, { re, im });
      rows()[i].querySelector('.coefficient').value = `${+re.toPrecision(4)}${im < 0 ? '-' : '+'}${+Math.abs(im).toPrecision(4)}i`;
      place();
      refresh();
    };
    place();
    handle.onfocus = () => { selected = i; };
    handle.onpointerdown = event => { dragging = selected = i; handle.setPointerCapture(event.pointerId); };
    handle.onlostpointercapture = () => { dragging = null; refresh(); };
    handle.onpointermove = event => {
      if (dragging !== i) return;
      const point = new DOMPoint(event.clientX, event.clientY).matrixTransform(plane.getScreenCTM().inverse());
      move(point.x / scale, -point.y / scale);
    };
    handle.onkeydown = event => {
      const step = { ArrowLeft: [-2, 0], ArrowRight: [2, 0], ArrowUp: [0, 2], ArrowDown: [0, -2] }[event.key];
      if (!step) return;
      event.preventDefault();
      move(c.re + step[0] / scale, c.im + step[1] / scale);
    };
    if (i === focused) handle.focus();
  });
}

function load() {
  const { signal, stage, member } = witnesses.find(witness => witness.id === $('witness').value);
  $('primes').value = signal.primes.join(', ');
  $('k').value = signal.k;
  $('tones').replaceChildren();
  for (const tone of signal.tones) addTone(tone.f, tone.coefficient);
  watched = { stage, member };
  selected = 0;
  refresh();
}

$('witness').onchange = load;
$('stage').onchange = () => { watched.stage = $('stage').value; refresh(); };
$('bin').onchange = () => { watched.member = $('bin').value; refresh(); };
document.addEventListener('input', event => { if (event.target.tagName === 'INPUT') refresh(); });

$('add').onclick = () => {
  // A new tone joins the watched bin, since collisions are what there is to see.
  const taken = new Set(rows().map(row => row.querySelector('.f').value.trim()));
  let f = Number(answer?.residue ?? 0);
  while (taken.has(String(f))) f += answer?.stage ?? 1;
  if (Number($('k').value) <= rows().length) $('k').value = rows().length + 1;
  addTone(f, '1').querySelector('.f').focus();
  refresh();
};

$('nudge').onclick = () => {
  const input = rows()[selected]?.querySelector('.coefficient');
  if (input) input.value += '+1e-30';
  refresh();
};

$('snap').onclick = async () => {
  const reply = await ask('api/snap');
  if (reply.error) return showError(reply.error);
  for (const row of rows()) {
    const tone = reply.tones.find(t => Number(t.f) === Number(row.querySelector('.f').value));
    if (!tone) continue;
    row.querySelector('.coefficient').value = tone.coefficient;
    selected = rows().indexOf(row);
  }
  refresh();
};

$('download').onclick = () => {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(new Blob([answer.file], { type: 'application/json' })), download: 'signal.json' });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10000);
};

fetch('api/witnesses').then(response => response.json()).then(reply => {
  if (reply.error) return showError(reply.error);
  witnesses = reply.witnesses;
  choices($('witness'), witnesses.map(witness => [witness.id, witness.title]), new URLSearchParams(location.search).get('witness') ?? witnesses[0].id);
  if (!$('witness').value) $('witness').selectedIndex = 0;
  load();
});
