// Keys, buttons, the slider, the address and printing.
const part = id => document.getElementById(id);
const LAST_SLIDE = show.slides.length - 1;
const PAUSES_MS = [4000, 2500, 1500, 1000, 600, 300];
const SWIPE_PX = 60;
const ADDRESS_DELAY_MS = 100;

let current = 0;
let speed = 2;
let playTimer = null;
let addressTimer = null;

function showSlide() {
  const rows = rowsOf(current);
  const lines = rows.map(textOf);
  part("slide").replaceChildren(pictureOf(rows));
  part("transcript").textContent = lines.join("\n");
  part("sentences").replaceChildren(...sentencesOf(lines).map(
    sentence => Object.assign(document.createElement("p"), {textContent: sentence})));
}

function showPlace() {
  const number = current + 1;
  part("slider").value = number;
  part("link").textContent = `${number} / ${LAST_SLIDE + 1}`;
  part("link").href = `#${number}`;
  part("contents").selectedIndex =
    [...part("contents").options].filter(option => option.value <= current).length - 1;
  for (const id of ["first", "back"]) part(id).setAttribute("aria-disabled", current === 0);
  for (const id of ["next", "last"]) part(id).setAttribute("aria-disabled", current === LAST_SLIDE);

  // Browsers refuse to change the address as often as a held key would.
  clearTimeout(addressTimer);
  addressTimer = setTimeout(() => history.replaceState(null, "", `#${number}`), ADDRESS_DELAY_MS);
}

function setPlaying(isPlaying) {
  clearTimeout(playTimer);
  playTimer = isPlaying ? setTimeout(() => goTo(current + 1, true), PAUSES_MS[speed]) : null;
  part("play").setAttribute("aria-pressed", isPlaying);
}

function goTo(slide, keepsPlaying = false) {
  current = Math.max(0, Math.min(slide, LAST_SLIDE));
  document.body.classList.remove("blank");
  showSlide();
  showPlace();
  setPlaying(keepsPlaying && current < LAST_SLIDE);
}

function goToAddress() {
  goTo((parseInt(location.hash.slice(1), 10) || 1) - 1);
}

function togglePlaying() {
  if (playTimer !== null) setPlaying(false);
  else goTo(current === LAST_SLIDE ? 0 : current + 1, true);
}

function toggleZoom() {
  part("zoom").setAttribute("aria-pressed", document.body.classList.toggle("zoomed"));
}

function toggleFullScreen() {
  if (document.fullscreenElement) document.exitFullscreen();
  else document.documentElement.requestFullscreen?.();
}

// An action's name is also the id of its button, if it has one.
const ACTIONS = {
  next: {keys: ["ArrowRight", "ArrowDown", "PageDown", " ", "Enter", "l", "j"],
         run: () => goTo(current + 1)},
  back: {keys: ["ArrowLeft", "ArrowUp", "PageUp", "Backspace", "h", "k"],
         run: () => goTo(current - 1)},
  first: {keys: ["Home", "g"], run: () => goTo(0)},
  last: {keys: ["End", "G"], run: () => goTo(LAST_SLIDE)},
  play: {keys: ["p"], run: togglePlaying},
  faster: {keys: ["+", "="], run: () => speed = Math.min(speed + 1, PAUSES_MS.length - 1)},
  slower: {keys: ["-"], run: () => speed = Math.max(speed - 1, 0)},
  zoom: {keys: ["z"], run: toggleZoom},
  theme: {keys: ["t"], run: () => document.documentElement.classList.toggle("dark")},
  fullScreen: {keys: ["f"], run: toggleFullScreen},
  blank: {keys: ["b", "."], run: () => document.body.classList.toggle("blank")},
  help: {keys: ["?"], run: () => part("keys").showModal()},
};

// A control that was reached with Tab keeps the keys that work it.
function belongsToControl({key, target}) {
  if (target.matches("select")) return [" ", "Enter", "ArrowUp", "ArrowDown"].includes(key);
  return target.matches("button, a") && [" ", "Enter"].includes(key);
}

function listenToKeys() {
  document.addEventListener("keydown", event => {
    const action = Object.values(ACTIONS).find(({keys}) => keys.includes(event.key));
    if (!action || event.ctrlKey || event.altKey || event.metaKey) return;
    if (part("keys").open || belongsToControl(event)) return;
    event.preventDefault();
    action.run();
  });
}

function listenToControls() {
  for (const [id, {run}] of Object.entries(ACTIONS))
    part(id)?.addEventListener("click", event => {
      // After a click of the mouse, the space bar is to step on, not to click again.
      if (event.detail > 0) event.currentTarget.blur();
      run();
    });
  part("slider").max = LAST_SLIDE + 1;
  part("slider").addEventListener("input", ({target}) => goTo(target.value - 1));
  part("contents").addEventListener("change", ({target}) => goTo(Number(target.value)));
}

// While the slide is enlarged, a swipe scrolls it instead.
function listenToSwipes() {
  let start = null;
  part("stage").addEventListener("touchstart", ({touches}) => {
    const isEnlarged = document.body.classList.contains("zoomed") || visualViewport.scale > 1.05;
    start = touches.length === 1 && !isEnlarged ? touches[0] : null;
  }, {passive: true});
  part("stage").addEventListener("touchend", ({changedTouches: [end]}) => {
    if (start === null) return;
    const across = end.clientX - start.clientX, down = end.clientY - start.clientY;
    if (Math.abs(across) > Math.max(SWIPE_PX, Math.abs(down))) goTo(current - Math.sign(across));
  });
}

function listenToPrinter() {
  addEventListener("beforeprint", () => {
    part("printout").replaceChildren();
    show.slides.forEach((_, slide) => part("printout").append(pictureOf(rowsOf(slide))));
  });
  addEventListener("afterprint", () => part("printout").replaceChildren());
}

function followSystemTheme() {
  const dark = matchMedia("screen and (prefers-color-scheme: dark)");
  const follow = () => document.documentElement.classList.toggle("dark", dark.matches);
  dark.addEventListener("change", follow);
  follow();
}

document.body.style.setProperty("--columns", show.width);
followSystemTheme();
listenToKeys();
listenToControls();
listenToSwipes();
listenToPrinter();
addEventListener("hashchange", goToAddress);
goToAddress();
