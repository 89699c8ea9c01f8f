// What the browser remembers. It may refuse to, as in a private window; then the page forgets when
// it is closed.

/** @typedef {"localStorage" | "sessionStorage"} Store */

const PREFIX = "matchtrace.";

/** @type {Record<Store, Map<string, string>>} */
const unstored = {localStorage: new Map(), sessionStorage: new Map()};

/**
 * @param {Store} store
 * @param {string} name
 * @returns {any} null if there is nothing of that name
 */
export function recall(store, name) {
  try {
    return JSON.parse(unstored[store].get(name) ?? window[store].getItem(PREFIX + name) ?? "null");
  } catch {
    return null;
  }
}

/**
 * @param {Store} store
 * @param {string} name
 * @param {unknown} value null forgets it
 * @returns {boolean} whether the browser has taken it
 */
export function keep(store, name, value) {
  try {
    if (value === null) window[store].removeItem(PREFIX + name);
    else window[store].setItem(PREFIX + name, JSON.stringify(value));
    unstored[store].delete(name);
    return true;
  } catch {
    unstored[store].set(name, JSON.stringify(value));
    return false;
  }
}

/** @param {Store} store */
function storedNames(store) {
  try {
    return Object.keys(window[store])
      .filter(key => key.startsWith(PREFIX))
      .map(key => key.slice(PREFIX.length));
  } catch {
    return [];
  }
}

/**
 * @param {Store} store
 * @param {string} start of the names
 * @returns {[name: string, value: any][]}
 */
export function recallAll(store, start) {
  return [...new Set([...storedNames(store), ...unstored[store].keys()])].flatMap(name => {
    const value = name.startsWith(start) ? recall(store, name) : null;
    return value === null ? [] : [[name, value]];
  });
}

/**
 * Calls `follow` when another tab changes what has that name.
 * @param {string} name
 * @param {() => void} follow
 * @param {AbortSignal} signal
 */
export function followOtherTabs(name, follow, signal) {
  addEventListener("storage", ({key}) => key === PREFIX + name && follow(), {signal});
}
