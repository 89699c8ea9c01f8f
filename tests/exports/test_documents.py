"""LaTeX, hand-outs, Markdown, DOT, Moodle XML and the traces, in the programs that read them."""
import html
import json
import pathlib
import re
import tempfile
import unittest
import xml.etree.ElementTree as xml

import jsonschema

from common import ALGORITHMS, HOSTILE, ROOT, export, print_to_text, run


def typeset(*source):
    with tempfile.TemporaryDirectory() as folder:
        (pathlib.Path(folder) / "sheet.tex").write_text(export("latex", *source), encoding="utf-8")
        log = run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape",
                  "sheet.tex", folder=folder)
        if "Overfull \\hbox" in log:
            raise AssertionError(f"{source} runs over the margin")
        return run("pdftotext", "sheet.pdf", "-", folder=folder)


class Latex(unittest.TestCase):
    def test_each_algorithm_compiles_solved_and_blank(self):
        for algorithm in ALGORITHMS:
            self.assertIn("worked solution", typeset(algorithm))
            blank = typeset(algorithm, "--blank", "--lang", "hu", "--seed", "1", "--level", "hard")
            self.assertIn("feladatlap", blank)
            if "shifts:" in run("matchtrace", "exercise", algorithm, "--seed", "1"):
                self.assertIn("érvényes eltolások", blank)

    def test_hostile_text_stays_text(self):
        text = typeset("horspool", "-p", "".join(HOSTILE), "-t", "a" + "".join(HOSTILE))
        self.assertIn("".join(HOSTILE), text.replace("\n", ""))

    def test_each_latin_letter_compiles_and_others_show_their_code_point(self):
        letters = "".join(map(chr, range(0xA0, 0x180)))
        text = typeset("naive", "-p", "őűŐŰ漢", "-t", letters, "--ask", "comparisons", "--first")
        self.assertIn("őűŐŰ[U+6F22]", text.replace(" ", ""))


class Handout(unittest.TestCase):
    @staticmethod
    def printed(*source):
        return print_to_text(export("html", "--handout", *source), "-layout")

    def test_the_longest_lesson_is_a_few_pages(self):
        text = self.printed("--lesson", "kmp-next", "--lang", "hu")
        self.assertIn(text.count("\f"), range(3, 9))
        self.assertEqual(text.count("Hány menete lehet a ciklusnak?"), 1)

    def test_hostile_text_stays_text(self):
        pattern = "".join(HOSTILE)
        self.assertIn(pattern, self.printed("horspool", "-p", pattern))


class Markdown(unittest.TestCase):
    def test_tables_are_tables_and_hostile_text_stays_text(self):
        for text in HOSTILE + ["*a*", "[a](b)", "a@example.org", "www.example.org"]:
            page = run("cmark-gfm", "--unsafe", "-e", "table", "-e", "strikethrough", "-e", "autolink",
                       given=export("markdown", "kmp", "-p", text, "-t", text + "x"))
            tags = set(re.findall(r"<([^/\s>]+)", page))
            self.assertLessEqual(tags, {"h1", "h2", "p", "code", "wbr", "table", "thead", "tbody", "tr",
                                        "th", "td", "strong", "ins", "del"})
            self.assertIn("table", tags)
            self.assertIn(text + "x", html.unescape(re.sub(r"<[^>]*>", "", page)))


class Dot(unittest.TestCase):
    @staticmethod
    def edges(*source):
        svg = xml.fromstring(run("dot", "-Tsvg", given=export("dot", "automaton", *source)))
        return {(edge.findtext("{*}title"), edge.findtext("{*}text"))
                for edge in svg.iterfind(".//{*}g[@class='edge']")} - {("start->0", None)}

    def test_the_edges_are_those_of_delta(self):
        self.assertEqual(self.edges("-p", "ab"),
                         {("0->1", "a"), ("1->1", "a"), ("1->2", "b"), ("2->1", "a")})

    def test_hostile_text_stays_text(self):
        for text in HOSTILE + ["\\N\\G"]:
            self.assertEqual({label for _, label in self.edges("-p", text)}, set(text))


class Moodle(unittest.TestCase):
    @staticmethod
    def questions(*source):
        quiz = xml.fromstring(export("moodle", *source))
        return [question.findtext("questiontext/text") for question in quiz.findall("question[@type='cloze']")]

    def test_a_bank_has_its_variants_with_well_formed_gaps(self):
        gap = r"\{\d+:(?:NUMERICAL:=-?\d+:0~%0%9{3,}:0|SHORTANSWER_C:=[^{}]+)\}"
        for algorithm in ALGORITHMS:
            questions = self.questions(algorithm, "--seed", "1", "--count", "5", "--lang", "hu")
            self.assertEqual(len(set(questions)), 5)
            for question in questions:
                xml.fromstring(f"<div>{question}</div>")
                self.assertEqual(question.count("{"), len(re.findall(gap, question)))

    def test_the_category_is_the_teachers_or_else_the_algorithms(self):
        for flags, path in [([], "top/matchtrace/kmp"), (["--category", "Week 3 / <KMP> & co"], "top/Week 3/<KMP> & co"),
                            (["--category", "top/Quiz"], "top/Quiz")]:
            self.assertEqual(xml.fromstring(export("moodle", "kmp", *flags)).findtext("question/category/text"), path)

    def test_a_category_with_a_blank_part_is_refused(self):
        with self.assertRaisesRegex(AssertionError, "--category needs a name"):
            export("moodle", "kmp", "--category", "a//b")

    def test_hostile_text_opens_no_gap(self):
        for text in HOSTILE:
            question, = self.questions("kmp", "-p", text, "--ask", "pi")
            self.assertEqual(question.count("{"), len(text))
            self.assertIn(text, html.unescape(re.sub(r"<[^>]*>", "", question)))


class Schema(unittest.TestCase):
    validator = jsonschema.Draft202012Validator(json.loads((ROOT / "docs/trace.schema.json").read_text()))

    def test_the_samples_are_valid(self):
        self.validator.check_schema(self.validator.schema)
        samples = [*ROOT.glob("traces/*.json"), *ROOT.glob("tests/fuzz/inputs/trace/seed-*")]
        self.assertGreater(len(samples), len(ALGORITHMS))
        for sample in samples:
            self.validator.validate(json.loads(sample.read_text()))

    def test_a_broken_event_is_not(self):
        trace = json.loads((ROOT / "traces/kmp.json").read_text())
        for event in [{"type": "compare", "i": 0, "j": 0}, {"type": "match", "shift": -1}, {"type": "x"}]:
            self.assertFalse(self.validator.is_valid({**trace, "events": [event]}))
