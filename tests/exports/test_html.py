"""The web page, in headless Chromium."""
import base64
import os
import pathlib
import shutil
import tempfile
import unittest

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.wait import WebDriverWait

from common import HOSTILE, export, run

ROWS = 50
WORDS = "[...document.querySelectorAll('.slide h1, .slide p')].map(node => node.textContent)"


def squeezed(text):
    return "".join(text.split())


class Page(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.folder = pathlib.Path(tempfile.mkdtemp())
        options = webdriver.ChromeOptions()
        options.binary_location = shutil.which("chromium")
        for flag in ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run",
                     "--disable-background-networking", "--disable-component-update",
                     "--disable-sync", f"--user-data-dir={cls.folder / 'profile'}"]:
            options.add_argument(flag)
        if os.geteuid() == 0:
            options.add_argument("--no-sandbox")
        cls.browser = webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)

    @classmethod
    def tearDownClass(cls):
        cls.browser.quit()
        shutil.rmtree(cls.folder, ignore_errors=True)

    def tearDown(self):
        self.assertEqual(self.browser.get_log("browser"), [])

    def open(self, *source, place=""):
        """Opens the page, and returns the slides of the text export, without white space."""
        page = self.folder / f"{len(list(self.folder.iterdir()))}.html"
        page.write_text(export("html", *source), encoding="utf-8")
        self.browser.get(page.as_uri() + place)
        lines = export("text", "--size", f"130x{ROWS}", *source).split("\n")
        return [squeezed("".join(lines[top:top + ROWS])) for top in range(0, len(lines) - 1, ROWS)]

    def script(self, code):
        return self.browser.execute_script(code)

    def assert_shows(self, slides, index):
        self.assertEqual(self.browser.find_element(By.ID, "number").text,
                         f"{index + 1} / {len(slides)}")
        texts = self.script(f"return {WORDS}")
        self.assertGreater(len(texts), 1)
        for text in texts:
            self.assertIn(squeezed(text), slides[index])

    def press(self, keys):
        self.browser.find_element(By.TAG_NAME, "body").send_keys(keys)

    def test_each_slide_of_a_lesson_has_the_words_of_the_player(self):
        slides = self.open("--lesson", "kmp", "--lang", "hu")
        seen = self.script(f"""return Array.from({{length: {len(slides)}}}, () => {{
            const texts = {WORDS};
            document.getElementById('next').click();
            return texts;
        }})""")
        for texts, slide in zip(seen, slides):
            for text in texts:
                self.assertIn(squeezed(text), slide)
        self.assertEqual(self.script("return performance.getEntriesByType('resource')"), [])

    def test_keys_slider_and_links(self):
        slides = self.open("kmp", place="#70")
        self.assert_shows(slides, 69)
        self.press(Keys.RIGHT + Keys.PAGE_DOWN + " " + Keys.LEFT)
        self.assert_shows(slides, 71)
        WebDriverWait(self.browser, 30).until(lambda browser: browser.current_url.endswith("#72"))
        self.press(Keys.END)
        self.assert_shows(slides, len(slides) - 1)
        self.script("const slider = document.getElementById('slider'); slider.value = 9;"
                    "slider.dispatchEvent(new Event('input'))")
        self.assert_shows(slides, 8)

    def test_a_long_run_is_whole_to_its_end(self):
        slides = self.open("kmp", "-p", "abaab", "-t", "abaababbab" * 20, place="#900")
        self.assert_shows(slides, 899)

    def test_hostile_text_stays_text(self):
        for text in HOSTILE + ["<img src=x onerror=alert(1)>"]:
            slides = self.open("naive", "-p", text, "-t", text)
            self.press(Keys.RIGHT * 3)
            self.assert_shows(slides, 3)
            self.assertEqual(self.script("return document.scripts.length + document.images.length"), 2)

    def test_columns_stay_aligned_beside_wide_symbols(self):
        self.open("naive", "-p", "ő字", "-t", "漢ő字", place="#99")
        places = self.script("""return [...document.querySelectorAll('.tiles .symbols')]
            .filter(glyph => glyph.textContent === '字').map(glyph => glyph.getBoundingClientRect().x)""")
        self.assertEqual(len(places), 2)
        self.assertAlmostEqual(places[0], places[1], delta=1)

    def test_it_prints_a_slide_to_a_page(self):
        for source in [["rabin-karp"], ["--lesson", "automaton"]]:
            slides = self.open(*source)
            pdf = self.browser.execute_cdp_cmd("Page.printToPDF", {"preferCSSPageSize": True})
            (self.folder / "printed.pdf").write_bytes(base64.b64decode(pdf["data"]))
            self.assertEqual(run("pdftotext", self.folder / "printed.pdf", "-").count("\f"), len(slides))
