// The steps and the challenge. Each step names its signal, and words the engine's verdict on it.
import { writeAddress } from './address.js';
import { $, element } from './dom.js';
import { ask, latest } from './engine.js';
import { LENGTH, drawFold } from './fold.js';
import { BINS, drawLabel, readLabel } from './label.js';
import { Picture } from './picture.js';
import { drawWindow } from './window.js';

const SIZES = ['1/2', '1/5', '1/100', '1e-6', '1e-15', '1e-30'];
const TONES = [{ f: 3, size: 1 }, { f: 8, size: 0.7 }, { f: 41, size: 0.4 }], KEPT_EVERY = [1, 3, 5, 7, 15, 21];
const CONTROLS = ['count', 'keep', 'which', 'later', 'named', 'second', 'spoil', 'honest', 'own-f', 'own-turn'];

const screen = ([{ exact }]) => [`The screen ${exact.screen}.`, exact.mood];

const onCircle = ([{ picture }]) => picture.readings.every(reading => reading.on)
  ? ['All three readings are exactly on the circle.', 'good']
  : ['A reading is off the circle.', 'bad'];

function challenge([{ exact, picture }]) {
  if (picture.tones.length < 2) return [`Not yet: your tone is in bin ${$('own-f').value % 5}, and the other in bin 0.`, ''];
  if (picture.label && !picture.label.isTone) return [`You did it: the screen ${exact.screen}.`, 'good'];
  if (picture.outcome === 'unequal-magnitudes') return ['Not yet: they collide, but a reading is off the circle.', ''];
  return [`Close: the readings are on the circle, but the screen ${exact.screen}.`, ''];
}

const keptEvery = () => KEPT_EVERY[$('keep').value], whichTone = () => 1 + 7 * $('which').value;

function folded({ tones, step }) {
  const bins = LENGTH / step, shared = tones.filter(tone => tones.some(other => other !== tone && (other.f - tone.f) % bins === 0));
  return step === 1 ? [`All ${LENGTH} samples are read, and nothing folds.`, '']
    : shared.length === 0 ? [`${bins} samples give ${bins} bins, and each tone has one to itself.`, 'good']
    : [`With only ${bins} bins, the tones ${shared.map(tone => tone.f).join(' and ')} share bin ${shared[0].f % bins}.`, 'warning'];
}

const shifted = ({ tones: [{ f }], shift }) => shift === 0
  ? [`The tone is ${f}, but the dots and the bin are the same for every choice.`, 'warning']
  : [`The arrow has turned by ${f}/${LENGTH} of a lap, so the tone is ${f}.`, 'good'];

const namedTone = () => 8 + BINS * $('named').value;

function named({ readings, difference: { notches } }) {
  const places = `${readings[0].at}, ${readings[1].at} and ${readings[2].at}`;
  return [`The readings are at the notches ${places}, so the label is ${notches}.`, 'good'];
}

// A step that needs no engine gives a scene, and what draws it. Any other gives an example's name, and the tones that replace its own
// once the student has changed something. An address names a step by its id, or one that needs the engine by its number among those.
const STEPS = [
  {
    id: 'signal',
    controls: ['count'],
    draw: drawFold,
    scene: () => ({ tones: TONES.slice(0, $('count').value) }),
    verdict: ({ tones }) => [`${LENGTH} samples are read, to find ${tones.length} ${tones.length === 1 ? 'tone' : 'tones'}.`, ''],
  },
  { id: 'fold', controls: ['keep'], draw: drawFold, scene: () => ({ tones: TONES, step: keptEvery() }), verdict: folded },
  {
    id: 'shift',
    controls: ['which', 'later'],
    draw: drawFold,
    scene: () => ({ tones: [{ f: whichTone(), size: 1 }], step: 15, shift: Number($('later').checked), turning: true }),
    verdict: shifted,
  },
  { id: 'lone', example: () => ['lone'], verdict: onCircle },
  { id: 'label', controls: ['named'], draw: drawLabel, scene: () => readLabel(namedTone()), verdict: named },
  {
    id: 'collision',
    controls: ['second'],
    example: () => ['collision', $('second').value > 0 && (([first, { f }]) => [first, { f, coefficient: `${SIZES[$('second').value]}*i` }])],
    verdict: screen,
  },
  { id: 'phantom', example: () => ['phantom'], verdict: screen },
  {
    id: 'survivor',
    controls: ['spoil'],
    stages: [11, 67],
    example: () => ['survivor-six', $('spoil').checked && (([{ f, coefficient }, ...rest]) => [{ f, coefficient: `${coefficient}+1e-30` }, ...rest])],
    verdict: ([{ exact }]) => exact.candidates === '{}' ? ['No label is in both stages.', ''] : [`Both stages keep ${exact.candidates.slice(1, -1)}.`, 'warning'],
  },
  {
    id: 'verifier',
    controls: ['honest'],
    window: true,
    example: () => [$('honest').checked ? 'lone' : 'survivor-six'],
    verdict: ([{ exact }]) => exact.verifier === 'PASS'
      ? ['The verifier says PASS, and that is a proof.', 'good']
      : [`The verifier says ${exact.verifier}, and the algorithm falls back on a full transform.`, 'bad'],
  },
  { id: 'challenge', controls: ['own-f', 'own-turn'], verdict: challenge },
];
const NUMBERED = STEPS.filter(step => !step.scene);

export class Tour {
  step = 0;

  constructor(examples) {
    this.examples = examples;
    this.articles = [...document.querySelectorAll('#tour article')];
    this.sceneView = element($('tour-picture'), 'div');
    this.binView = element($('tour-picture'), 'div', { hidden: '' });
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
      if (STEPS[this.step].scene) return;
      const step = this.step, requests = this.requests();
      const replies = await Promise.all(requests.map(request => request.answer ?? ask('run', request)));
      if (step === this.step && !(outdated() || this.requests().every(request => request.answer))) this.show(replies, requests[0].signal);
    });
  }

  restore(address) {
    this.step = Math.max(0, STEPS.findIndex(step => step.id === address.step || step === NUMBERED[address.step - 1]));
    for (const id of CONTROLS) {
      if ($(id).type === 'checkbox') $(id).checked = address[id] === 'true';
      else $(id).value = address[id] ?? $(id).defaultValue;
    }
    this.picture.scrubber.shift = address.step && /^\d{1,2}$/.test(address.shift) ? Number(address.shift) : 0;
    this.render();
  }

  remember() {
    const values = (STEPS[this.step].controls ?? []).map(id => [id, $(id).type === 'checkbox' ? $(id).checked : $(id).value]);
    writeAddress({ step: STEPS[this.step].id, shift: this.picture.scrubber.shift, ...Object.fromEntries(values) });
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
    for (const id of ['count', 'own-f', 'own-turn']) $(`${id}-value`).textContent = $(id).value;
    const shown = { keep: keptEvery(), which: whichTone(), named: namedTone(), second: SIZES[$('second').value] };
    for (const [id, value] of Object.entries(shown)) $(`${id}-value`).textContent = value;

    // A task for the shift's slider stands beside that slider.
    this.picture.scrubber.task.textContent = this.articles[this.step].dataset.shiftTask ?? '';
    if (STEPS[this.step].scene) return this.showScene(STEPS[this.step]);
    const requests = this.requests();
    if (requests[0].answer) return this.show(requests.map(request => request.answer), requests[0].signal);

    // Until the engine answers, another step's picture and verdict must not stand for this one's.
    if (this.shown !== this.step) {
      $('tour-picture').classList.add('stale');
      $('tour-verdict').textContent = '';
    }
    this.compute();
  }

  say([words, mood]) { Object.assign($('tour-verdict'), { textContent: words, className: `verdict ${mood}` }); }

  reveal(view) {
    this.shown = this.step;
    $('tour-picture').classList.remove('stale');
    for (const other of [this.sceneView, this.binView, this.windowView]) other.hidden = other !== view;
  }

  showScene(step) {
    const scene = step.scene();
    this.say(step.verdict(scene));
    this.reveal(this.sceneView);
    step.draw(this.sceneView, scene);
  }

  show(replies, signal) {
    const step = STEPS[this.step], fault = replies.find(reply => reply.error);
    this.say(fault ? [fault.error, 'bad'] : step.verdict(replies));
    if (fault) return $('tour-picture').classList.add('stale');
    this.reveal(step.window ? this.windowView : this.binView);
    if (step.window) drawWindow(this.windowView, replies[0].window);
    else this.picture.show(replies.map(reply => reply.picture), signal.tones.map(tone => String(tone.f)));
  }
}
