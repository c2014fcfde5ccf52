// The page holds signals as text and draws what the engine answers. It decides nothing itself.
import { readAddress } from './address.js';
import { Free } from './free.js';
import { Tour } from './tour.js';

// The examples come with their answers, so the first picture does not wait for the engine.
const examples = await (await fetch('examples.json')).json();
const tour = new Tour(examples);
const free = new Free(examples);

function follow(address) {
  tour.restore(address);
  free.restore(address);
}

follow(readAddress());
addEventListener('hashchange', () => follow(readAddress()));
