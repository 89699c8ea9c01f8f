// Exercises and their right answers, from the native program.
import {native} from "./rig.js";

/** The right answers to a sheet's task, as `solve` gives them. */
export function solution(task) {
  const lines = [...task.matchAll(/^([a-z_-]+)( \S+)?: (.*)$/gm)];
  const given = Object.fromEntries(
    lines.filter(line => line[3] !== "").map(line => [line[1], line[3]]),
  );
  const asked = [
    ...new Set(lines.filter(line => line[3] === "" && line[1] !== "student").map(line => line[1])),
  ];
  const flags = Object.entries(given)
    .filter(([name]) => !["algorithm", "student", "task"].includes(name))
    .flatMap(([name, value]) =>
      name === "pattern" && asked.includes("matches")
        ? value.split(", ").map(pattern => [name, pattern])
        : [[name, value]],
    )
    .flatMap(([name, value]) => (value === "yes" ? [`--${name}`] : [`--${name}`, value]));
  const solved = JSON.parse(
    native("solve", given.algorithm, ...flags, "--ask", asked.join(), "--json"),
  );
  return {
    given,
    answers: Object.fromEntries(asked.map(name => [name, (solved.answers ?? solved)[name]])),
  };
}

export function exercise(algorithm, seed, ...flags) {
  return native("exercise", algorithm, "--seed", seed, "--edition", "2", ...flags);
}

export async function fillAll(student, answers, within = "") {
  for (const [name, answer] of Object.entries(answers))
    await student.fillIn(`${within} [data-field=${name}]`, answer);
}
