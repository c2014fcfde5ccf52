// The state of the page, after the # of its address, where no server sees it.
let timer;

export function readAddress() {
  return Object.fromEntries([...new URLSearchParams(location.search), ...new URLSearchParams(location.hash.slice(1))]);
}

// Browsers limit how often an address may change, so a drag writes only its end.
export function writeAddress(state) {
  const given = Object.entries(state).filter(([, value]) => value !== undefined);
  clearTimeout(timer);
  timer = setTimeout(() => history.replaceState(null, '', `${location.pathname}#${new URLSearchParams(given)}`), 150);
}
