// The free explorer: a form that holds a signal, and the engine's verdicts on one of its bins.
import { writeAddress } from './address.js';
import { $, coloursOf, element } from './dom.js';
import { ask, latest } from './engine.js';
import { Picture } from './picture.js';
import { Plane } from './plane.js';

const OPENING = 'survivor-six', OWN = '', MOST_TONES = 64, LONGEST_TEXT = 1 << 18;

const rows = () => [...$('tones').children];
const field = (row, name) => row.querySelector(`.${name}`);

function choices(select, options, value) {
  select.replaceChildren();
  for (const [key, text] of options) element(select, 'option', { value: key }, text);
  select.value = value;
}

export class Free {
  watched = {};
  screen = {};

  constructor({ presets }) {
    this.presets = presets;
    this.picture = new Picture($('figure'), () => this.remember());
    this.plane = new Plane($('plane'), {
      chosen: index => { this.selected = index; },
      moved: (index, text) => { field(rows()[index], 'coefficient').value = text; this.edited(); },
      dropped: () => this.refresh(),
    });
    this.refresh = latest(async outdated => {
      const load = this.loads, reply = await ask('run', this.request());
      if (load === this.loads && (!outdated() || this.plane.dragging)) this.show(reply);
    });
    for (const [label, members] of Map.groupBy(presets, preset => preset.group)) {
      const group = element($('witness'), 'optgroup', { label });
      for (const preset of members) element(group, 'option', { value: preset.id }, preset.title);
    }
    element($('witness'), 'option', { value: OWN, hidden: '' }, 'Your own signal');
    this.listen();
  }

  listen() {
    const watch = key => event => { this.watched[key] = event.target.value; this.remember(); this.refresh(); };
    $('witness').onchange = () => { this.load(this.preset($('witness').value)); this.remember(); };
    $('stage').onchange = watch('stage');
    $('bin').onchange = watch('member');
    $('tolerance').oninput = () => { this.remember(); this.refresh(); };
    $('primes').oninput = $('k').oninput = $('tones').oninput = () => this.edited();
    $('add').onclick = () => this.addToBin();
    $('snap').onclick = () => this.snap();
    $('nudge').onclick = () => {
      const row = rows()[this.toneToNudge()];
      if (row) field(row, 'coefficient').value += '+1e-30';
      this.edited();
    };
    $('download').onclick = () => {
      const href = URL.createObjectURL(new Blob([this.answer.file], { type: 'application/json' }));
      Object.assign(document.createElement('a'), { href, download: 'signal.json' }).click();
      setTimeout(() => URL.revokeObjectURL(href), 10000);
    };
    $('open').onclick = () => $('file').click();
    $('file').onchange = async () => {
      const [file] = $('file').files;
      if (await this.open(await file.slice(0, LONGEST_TEXT + 1).text(), {})) this.remember();
      $('file').value = '';
    };
  }

  preset(id) { return this.presets.find(preset => preset.id === id); }

  async restore(address) {
    const watched = { stage: address.stage, member: address.member }, linked = address.signal !== undefined || address.witness !== undefined;
    const shift = linked && /^\d{1,3}$/.test(address.shift) ? Number(address.shift) : 0;
    if (!linked && this.answer) return;
    $('tolerance').value = address.tolerance ?? $('tolerance').defaultValue;
    this.load(this.preset(OPENING));
    if (!linked) return;
    $('free').scrollIntoView();
    if (address.signal !== undefined) return this.open(address.signal, watched, shift);
    const found = this.preset(address.witness) ?? (await ask('witnesses')).witnesses?.find(witness => witness.id === address.witness);
    if (found) this.load(found, address.stage ? watched : undefined, shift);
    else this.showError(`no witness is called “${address.witness}”`);
  }

  // The engine reads the text, as the command line would, and gives it back in a plain form.
  async open(text, watched, shift) {
    const reply = await ask('read', { text });
    if (reply.error) this.showError(`this signal cannot be opened: ${reply.error}`);
    else this.load(reply, watched.stage ? watched : undefined, shift);
    return !reply.error;
  }

  load({ id, look, signal, stage, member, answers }, watched = { stage, member }, shift = 0) {
    this.loads = (this.loads ?? 0) + 1;
    Object.assign(this, { watched, selected: undefined, screen: { screen: signal.screen, shifts: signal.shifts } });
    this.picture.scrubber.shift = shift;
    $('witness').value = look ? id : OWN;
    $('look').textContent = look ?? '';
    $('primes').value = signal.primes.join(', ');
    $('k').value = signal.k;
    $('tones').replaceChildren();
    for (const tone of signal.tones.slice(0, MOST_TONES)) this.addTone(tone.f, tone.coefficient);
    const known = String(watched.member) === String(member) && $('tolerance').value === $('tolerance').defaultValue && answers?.[watched.stage];
    if (known) return this.show(known);
    $('results').classList.add('stale');
    this.refresh();
  }

  request() {
    const tones = rows().map(row => ({ f: field(row, 'f').value, coefficient: field(row, 'coefficient').value }));
    const signal = { k: $('k').value, primes: $('primes').value.split(/[\s,]+/).filter(Boolean), ...this.screen, tones };
    return { signal, ...this.watched, tolerance: $('tolerance').value };
  }

  remember() {
    const { signal, tolerance } = this.request(), witness = $('witness').value;
    const what = witness === OWN ? { signal: JSON.stringify(signal) } : { witness };
    writeAddress({ ...what, ...this.watched, shift: this.picture.scrubber.shift, tolerance: tolerance === $('tolerance').defaultValue ? undefined : tolerance });
  }

  edited() {
    $('witness').value = OWN;
    $('look').textContent = '';
    this.remember();
    this.refresh();
  }

  addTone(f, coefficient) {
    const row = element($('tones'), 'tr');
    element(element(row, 'td'), 'span', { class: 'chip' });
    element(element(row, 'td'), 'input', { class: 'f', size: 6, 'aria-label': 'Frequency' }).value = f;
    const cell = element(row, 'td');
    element(cell, 'input', { class: 'coefficient', spellcheck: false, 'aria-label': 'Coefficient' }).value = coefficient;
    element(cell, 'small');
    element(element(row, 'td'), 'button', { 'aria-label': 'Remove this tone' }, '✕').onclick = () => {
      row.remove();
      this.selected = undefined;
      $('add').focus();
      this.edited();
    };
    row.addEventListener('focusin', () => { this.selected = rows().indexOf(row); });
    return row;
  }

  // A change outside the watched bin would not show. So this is the tone last touched if that is in it, or else its first.
  toneToNudge() {
    const isShown = index => this.answer?.picture.tones.some(tone => tone.f === this.answer.coefficients[index]?.f);
    return [this.selected, ...rows().keys()].find(isShown) ?? this.selected ?? 0;
  }

  // A new tone joins the watched bin, since collisions are what there is to see.
  addToBin() {
    const taken = new Set(rows().map(row => field(row, 'f').value.trim()));
    let f = Number(this.answer.residue);
    while (taken.has(String(f))) f += this.answer.stage;
    if (Number($('k').value) <= rows().length) $('k').value = rows().length + 1;
    field(this.addTone(f, '1/2'), 'f').focus();
    this.edited();
  }

  async snap() {
    const reply = await ask('snap', this.request());
    if (reply.error) return this.showError(reply.error);
    for (const row of rows()) {
      const tone = reply.tones.find(solved => solved.f === this.answer.coefficients[rows().indexOf(row)]?.f);
      if (!tone) continue;
      field(row, 'coefficient').value = tone.coefficient;
      this.selected = rows().indexOf(row);
    }
    this.edited();
  }

  showError(message) {
    const [, index, name, cause] = message.match(/^signal\.tones\[(\d+)\]\.(f|coefficient): (.*)/) ?? [];
    const row = rows()[index];
    if (!row) return void ($('error').textContent = '⚠ ' + message.replace(/^signal\./, ''));
    field(row, name).setAttribute('aria-invalid', true);
    Object.assign(row.querySelector('small'), { className: 'bad', textContent: '⚠ ' + cause });
  }

  show(reply) {
    $('error').textContent = '';
    for (const input of document.querySelectorAll('[aria-invalid]')) input.removeAttribute('aria-invalid');
    const colours = coloursOf(reply.coefficients?.map(c => c.f) ?? rows().map(row => field(row, 'f').value));
    rows().forEach((row, i) => {
      Object.assign(field(row, 'chip'), { className: `chip ${colours[i]}`, textContent: i + 1 });
      Object.assign(row.querySelector('small'), { className: '', textContent: reply.coefficients?.[i] ? '≈ ' + reply.coefficients[i].decimal : '' });
    });
    $('results').classList.toggle('stale', Boolean(reply.error));
    $('download').disabled = Boolean(reply.error);
    if (reply.error) return this.showError(reply.error);

    this.answer = reply;
    $('length').textContent = reply.plan.split(',')[0];
    choices($('stage'), reply.stages.map(p => [p, p]), reply.stage);
    const watched = reply.bins.find(bin => bin.residue === reply.residue);
    choices($('bin'), reply.bins.map(bin => [bin.tones[0], `${bin.residue}: tones ${bin.tones.slice(0, 4).join(', ')}${bin.tones[4] ? '…' : ''}`]), watched?.tones[0]);
    this.picture.show([reply.picture], reply.coefficients.map(c => c.f));
    this.plane.draw(reply.coefficients);

    // The engine has escaped every piece of text in this.
    $('residuals').innerHTML = reply.residuals || '<p>The verifier was not reached.</p>';
    Object.assign($('glance'), { textContent: `Exact: ${reply.exact.screen}. Float: ${reply.float.screen}.`, className: reply.exact.mood });
    for (const side of ['exact', 'float']) this.showVerdicts(side, reply[side]);
  }

  showVerdicts(side, verdicts) {
    verdicts.conditions.forEach((word, i) => Object.assign($(`${side}-${i}`), {
      textContent: { yes: '✓ yes', no: '✕ no' }[word] ?? word,
      className: { yes: 'good', no: 'bad' }[word] ?? 'hint',
    }));
    for (const key of ['screen', 'candidates', 'verifier', 'route']) $(`${side}-${key}`).textContent = verdicts[key];
    $(`${side}-screen`).className = verdicts.mood;
  }
}
