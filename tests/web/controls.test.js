// The contents, the theme, and where the page cannot run.
import assert from "node:assert/strict";
import {pathToFileURL} from "node:url";
import {IS_FIREFOX, PAGE, studentTests} from "./rig.js";

const test = studentTests();

const slideOf = async student => parseInt(await student.text("#number"), 10);

test("after a choice from the contents, the keys step on", async student => {
  await student.open("lesson=kmp&lang=en");
  await student.press("#contents");
  await student.audit();
  await student.press("#sections button:nth-child(3)");
  const chosen = await slideOf(student);
  assert.ok(chosen > 2);
  await student.page.keyboard.press("Space");
  assert.equal(await slideOf(student), chosen + 1);
  for (const key of ["c", "ArrowDown", "ArrowUp", "Enter"]) await student.page.keyboard.press(key);
  assert.equal(await slideOf(student), chosen);
  await student.page.keyboard.press("ArrowDown");
  assert.equal(await slideOf(student), chosen + 1);
});

test(
  "the theme that a key chose outlasts a reload, and the system's changes",
  async student => {
    const setSystem = async value => {
      await student.page.emulateMediaFeatures([{name: "prefers-color-scheme", value}]);
      await student.page.evaluate(() => new Promise(requestAnimationFrame));
    };
    await student.open("run=kmp");
    await student.page.keyboard.press("t");
    await student.open("run=kmp");
    await setSystem("dark");
    await setSystem("light");
    assert.ok(await student.has("html.dark"));
  },
  IS_FIREFOX ? [] : ["laptop"],
);

test(
  "a preview that runs no scripts says to download the page",
  async student => {
    const course = student.write("course.html", `<iframe sandbox src="${PAGE}"></iframe>`);
    await student.page.goto(pathToFileURL(course).href);
    const preview = await (await student.page.$("iframe")).contentFrame();
    const said = await preview.$eval("body", body => body.innerText);
    assert.match(said, /^If this is a preview, download .*\s+Ha ez csak előnézet, töltse le/);
    student.faults = student.faults.filter(fault => !fault.includes("sandboxed"));
  },
  IS_FIREFOX ? [] : ["laptop"],
);
