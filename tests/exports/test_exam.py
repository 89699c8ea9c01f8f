"""An exam and its solutions, as Chromium prints them."""
import json
import pathlib
import re
import tempfile
import unittest

from common import ALGORITHMS, HOSTILE, print_to_text, run

HEAD = "matchtrace-assignment: 1\ntitle: Midterm\nseed: secret\n"
WRITTEN = ("task: written\nnote: Why is the search linear?\n"
           "solution: Each fallback undoes a step.\nlines: 12\n")
VERSIONS = "ABC"

# Writes a word, too small to move anything, into the first and the last cell of each grid and of
# each task. The PDF then tells on which pages they have ended up.
PROBES = """<script>
for (const [kind, selector] of [["grid", "table"], ["task", "section:has(h2)"]])
  document.querySelectorAll(selector).forEach((part, number) => {
    const leaves = part.querySelectorAll("h2, td, th, p");
    for (const leaf of [leaves[0], leaves[leaves.length - 1]])
      leaf.insertAdjacentHTML("beforeend",
        `<span style="position: absolute; font-size: 1pt; white-space: nowrap">` +
        `@${kind}${number}@</span>`);
  });
</script>"""


def write_exam(folder, tasks, *flags):
    (folder / "exam.txt").write_text(HEAD + tasks, encoding="utf-8")
    run("matchtrace", "exercise", "--assignment", "exam.txt", "--paper", "-o", ".", *flags,
        folder=folder)


def pages_of(file, addition=""):
    return print_to_text(file.read_text(encoding="utf-8") + addition, "-raw").split("\f")[:-1]


class Exam(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        tasks = "".join(f"task: {name}\nlevel: hard\n" for name in ALGORITHMS) + WRITTEN
        with tempfile.TemporaryDirectory() as name:
            folder = pathlib.Path(name)
            write_exam(folder, tasks, "--versions", str(len(VERSIONS)))
            cls.key = json.loads((folder / "key.json").read_text())
            cls.printed = {name: pages_of(folder / f"{name}.html", PROBES)
                           for name in ["exam", "solutions"]}

    def versions_of_pages(self, pages):
        found = [re.findall(r"Version (\w+)", page) for page in pages]
        self.assertEqual({len(names) for names in found}, {1})
        return [names[0] for names in found]

    def test_each_page_names_one_version(self):
        for pages in self.printed.values():
            versions = self.versions_of_pages(pages)
            self.assertEqual(versions, sorted(versions))
            self.assertEqual(set(versions), set(VERSIONS))

    def test_each_version_starts_on_a_page_of_its_own(self):
        for pages in self.printed.values():
            versions = self.versions_of_pages(pages)
            starts = [number for number, page in enumerate(pages) if "Total" in page]
            self.assertEqual(starts, [versions.index(version) for version in VERSIONS])
            for start in starts:
                self.assertNotIn("(", pages[start].split("Total")[0])

    def split_parts(self, pages, kind):
        """Those that run over the end of a page, and for each whether it had the page to itself."""
        marks = [re.findall(rf"@{kind}(\d+)@", re.sub(r"\s", "", page)) for page in pages]
        self.assertGreater(sum(map(len, marks)), 2 * len(VERSIONS) * len(ALGORITHMS))
        split = {}
        for on_page in marks:
            for mark in on_page:
                if on_page.count(mark) != 2:
                    split.setdefault(mark, on_page == [mark])
        return split

    def test_no_grid_is_split(self):
        for pages in self.printed.values():
            self.assertEqual(self.split_parts(pages, "grid"), {})

    def test_no_task_of_the_exam_is_split_unless_it_is_taller_than_a_page(self):
        for task, fills_page in self.split_parts(self.printed["exam"], "task").items():
            self.assertTrue(fills_page, f"task {task}")

    def test_each_version_has_the_inputs_of_its_key(self):
        for pages in self.printed.values():
            versions = self.versions_of_pages(pages)
            for entry in self.key["students"]:
                text = "".join(page for page, version in zip(pages, versions)
                               if version == entry["student"])
                for task in entry["tasks"]:
                    self.assertIn(task["text"], text)

    def test_each_page_of_the_exam_has_a_line_for_the_name(self):
        for page in self.printed["exam"]:
            self.assertIn("Name", page)

    def test_hostile_text_stays_text(self):
        text = "".join(HOSTILE)
        with tempfile.TemporaryDirectory() as name:
            folder = pathlib.Path(name)
            (folder / "class.csv").write_text("id,name\n1,<i>One</i>\n")
            write_exam(folder, f"note: <b>{text}\ntask: z\npattern: {text}\n",
                       "--roster", "class.csv")
            page = pages_of(folder / "exam.html")[0]
        for part in [f"<b>{text}", f"symbols: {text}", "<i>One</i>"]:
            self.assertIn(part, page)
