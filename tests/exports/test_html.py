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

from common import HOSTILE, export, run

ROWS = 24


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
        """Opens the page, and returns the slides of the text export."""
        page = self.folder / f"{len(list(self.folder.iterdir()))}.html"
        page.write_text(export("html", *source), encoding="utf-8")
        self.browser.get(page.as_uri() + place)
        lines = export("text", *source).split("\n")
        return ["\n".join(lines[top:top + ROWS - 1]) for top in range(0, len(lines) - 1, ROWS)]

    def script(self, code):
        return self.browser.execute_script(code)

    def shown(self):
        return self.script("return document.getElementById('transcript').textContent")

    def press(self, keys):
        self.browser.find_element(By.TAG_NAME, "body").send_keys(keys)

    def test_each_slide_of_a_lesson_is_that_of_the_player(self):
        slides = self.open("--lesson", "kmp", "--lang", "hu")
        seen = self.script("""return show.slides.map(() => {
            const text = document.getElementById('transcript').textContent;
            document.getElementById('next').click();
            return text;
        })""")
        self.assertEqual(seen, slides)
        self.assertEqual(self.script("return performance.getEntriesByType('resource')"), [])

    def test_keys_slider_and_links(self):
        slides = self.open("kmp", place="#70")
        self.assertEqual(self.shown(), slides[69])
        self.press(Keys.RIGHT + Keys.PAGE_DOWN + " " + Keys.LEFT)
        self.assertEqual(self.shown(), slides[71])
        self.assertTrue(self.browser.find_element(By.ID, "link").get_attribute("href").endswith("#72"))
        self.press(Keys.END)
        self.assertEqual(self.shown(), slides[-1])
        self.script("const slider = document.getElementById('slider'); slider.value = 9;"
                    "slider.dispatchEvent(new Event('input'))")
        self.assertEqual(self.shown(), slides[8])

    def test_hostile_text_stays_text(self):
        for text in HOSTILE + ["<img src=x onerror=alert(1)>"]:
            slides = self.open("naive", "-p", text, "-t", text)
            self.press(Keys.RIGHT * 3)
            self.assertEqual(self.shown(), slides[3])
            self.assertEqual(self.script("return document.scripts.length + document.images.length"), 2)

    def test_columns_stay_aligned_beside_wide_symbols(self):
        self.open("naive", "-p", "ő字", "-t", "漢ő字", place="#99")
        places = self.script("""return [...document.querySelectorAll('#slide text')]
            .filter(glyph => glyph.textContent === '字').map(glyph => glyph.getBoundingClientRect().x)""")
        self.assertEqual(len(places), 2)
        self.assertAlmostEqual(places[0], places[1], delta=1)

    def test_a_phone_shows_the_sentences_in_a_readable_size(self):
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", {
            "width": 375, "height": 667, "deviceScaleFactor": 2, "mobile": True})
        self.addCleanup(self.browser.execute_cdp_cmd, "Emulation.clearDeviceMetricsOverride", {})
        self.open("kmp", place="#35")
        sentences = self.browser.find_element(By.ID, "sentences")
        self.assertIn("b differs from a", sentences.text)
        self.assertGreater(sentences.size["width"], 300)
        self.assertLessEqual(self.script("return document.documentElement.scrollWidth"), 375)

    def test_it_prints_a_slide_to_a_page(self):
        slides = self.open("naive")
        pdf = self.browser.execute_cdp_cmd("Page.printToPDF", {"preferCSSPageSize": True})
        (self.folder / "printed.pdf").write_bytes(base64.b64decode(pdf["data"]))
        self.assertEqual(run("pdftotext", self.folder / "printed.pdf", "-").count("\f"), len(slides))
