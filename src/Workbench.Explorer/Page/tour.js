// The five steps and the challenge. Each step names its signal, and words the engine's verdict on it.
import { writeAddress } from './address.js';
import { $, element } from './dom.js';
import { ask, latest } from './engine.js';
import { Picture } from './picture.js';
import { drawWindow } from './window.js';

const SIZES = ['1/2', '1/5', '1/100', '1e-6', '1e-15', '1e-30'];
const CONTROLS = ['second', 'spoil', 'honest', 'own-f', 'own-turn'];

const screen = ([{ exact }]) => [`The screen ${exact.screen}.`, exact.mood];

function challenge([{ exact, picture }]) {
  if (picture.tones.length < 2) return [`Not yet: your tone is in bin ${$('own-f').value % 5}, and the other in bin 0.`, ''];
  if (picture.label && !picture.label.isTone) return [`You did it: the screen ${exact.screen}.`, 'good'];
  if (picture.outcome === 'unequal-magnitudes') return ['Not yet: they collide, but a reading is off the circle.', ''];
  return [`Close: the readings are on the circle, but the screen ${exact.screen}.`, ''];
}

// A step gives an example's name, and the tones that replace its own once the student has changed something.
const STEPS = [
  { example: () => ['lone'], verdict: ([{ picture }]) => [`The readings name the frequency ${picture.label.f}.`, 'good'] },
  {
    controls: ['second'],
    example: () => ['collision', $('second').value > 0 && (([first, { f }]) => [first, { f, coefficient: `${SIZES[$('second').value]}*i` }])],
    verdict: screen,
  },
  { example: () => ['phantom'], verdict: screen },
  {
    controls: ['spoil'],
    stages: [11, 67],
    example: () => ['survivor-six', $('spoil').checked && (([{ f, coefficient }, ...rest]) => [{ f, coefficient: `${coefficient}+1e-30` }, ...rest])],
    verdict: ([{ exact }]) => exact.candidates === '{}' ? ['No label is in both stages.', ''] : [`Both stages keep ${exact.candidates.slice(1, -1)}.`, 'warning'],
  },
  {
    controls: ['honest'],
    window: true,
    example: () => [$('honest').checked ? 'lone' : 'survivor-six'],
    verdict: ([{ exact }]) => exact.verifier === 'PASS'
      ? ['The verifier says PASS, and that is a proof.', 'good']
      : [`The verifier says ${exact.verifier}, and the algorithm falls back on a full transform.`, 'bad'],
  },
  { controls: ['own-f', 'own-turn'], verdict: challenge },
];

export class Tour {
  step = 0;

  constructor(examples) {
    this.examples = examples;
    this.articles = [...document.querySelectorAll('#tour article')];
    this.binView = element($('tour-picture'), 'div');
    this.windowView = element($('tour-picture'), 'div', { hidden: '' });
    this.picture = new Picture(this.binView, () => this.remember());
    this.articles.forEach((article, i) => {
      const button = element($('steps'), 'button', {}, i + 1 < STEPS.length ? `${i + 1} ` : '★ ');
      element(button, 'span', {}, article.dataset.name);
      button.onclick = () => this.go(i);
    });
    $('back').onclick = () => this.go(this.step - 1, true);
    $('next').onclick = () => this.step + 1 < STEPS.length ? this.go(this.step + 1, true) : $('free-heading').focus();
    for (const id of CONTROLS) $(id).oninput = () => { this.remember(); this.render(); };
    this.compute = latest(async outdated => {
      const step = this.step, requests = this.requests();
      const replies = await Promise.all(requests.map(request => request.answer ?? ask('run', request)));
      if (step === this.step && !(outdated() || this.requests().every(request => request.answer))) this.show(replies, requests[0].signal);
    });
  }

  restore(address) {
    this.step = STEPS[address.step - 1] ? address.step - 1 : 0;
    for (const id of CONTROLS) {
      if ($(id).type === 'checkbox') $(id).checked = address[id] === 'true';
      else $(id).value = address[id] ?? $(id).defaultValue;
    }
    this.picture.scrubber.shift = address.step && /^\d{1,2}$/.test(address.shift) ? Number(address.shift) : 0;
    this.render();
  }

  remember() {
    const values = (STEPS[this.step].controls ?? []).map(id => [id, $(id).type === 'checkbox' ? $(id).checked : $(id).value]);
    writeAddress({ step: this.step + 1, shift: this.picture.scrubber.shift, ...Object.fromEntries(values) });
  }

  go(step, toHeading) {
    this.step = step;
    this.picture.scrubber.stop();
    this.picture.scrubber.shift = 0;
    this.remember();
    this.render();
    if (toHeading) this.articles[step].querySelector('h2').focus();
  }

  requests() {
    const { example, stages = [11] } = STEPS[this.step];
    if (!example) {
      const tones = [{ f: '0', coefficient: '1' }, { f: $('own-f').value, coefficient: `E(31)^${$('own-turn').value}` }];
      return [{ signal: { k: 3, primes: [5, 31], tones }, stage: 5, member: 0 }];
    }

    const [id, change] = example(), { signal, member, answers } = this.examples.presets.find(preset => preset.id === id);
    return stages.map(stage => change ? { signal: { ...signal, tones: change(signal.tones) }, stage, member } : { signal, answer: answers[stage] });
  }

  render() {
    this.articles.forEach((article, i) => { article.hidden = i !== this.step; });
    [...$('steps').children].forEach((button, i) => i === this.step ? button.setAttribute('aria-current', 'step') : button.removeAttribute('aria-current'));
    $('back').disabled = this.step === 0;
    $('next').textContent = this.step + 1 < STEPS.length ? 'Next' : 'Explore freely';
    $('second-size').textContent = SIZES[$('second').value];
    for (const id of ['own-f', 'own-turn']) $(`${id}-value`).textContent = $(id).value;
    const requests = this.requests();
    if (requests[0].answer) return this.show(requests.map(request => request.answer), requests[0].signal);

    // Until the engine answers, another step's picture and verdict must not stand for this one's.
    if (this.shown !== this.step) {
      $('tour-picture').classList.add('stale');
      $('tour-verdict').textContent = '';
    }
    this.compute();
  }

  show(replies, signal) {
    const step = STEPS[this.step], fault = replies.find(reply => reply.error);
    const [words, mood] = fault ? [fault.error, 'bad'] : step.verdict(replies);
    Object.assign($('tour-verdict'), { textContent: words, className: `verdict ${mood}` });
    $('tour-picture').classList.toggle('stale', Boolean(fault));
    if (fault) return;
    this.shown = this.step;
    this.binView.hidden = Boolean(step.window);
    this.windowView.hidden = !step.window;
    if (step.window) drawWindow(this.windowView, replies[0].window);
    else this.picture.show(replies.map(reply => reply.picture), signal.tones.map(tone => String(tone.f)));
  }
}
