"""What the tests of the exports share."""
import pathlib
import re
import subprocess
import tempfile

ROOT = pathlib.Path(__file__).resolve().parents[2]
HOSTILE = ["</script>", "]]>", "\\input{x}", "{1:NM:=3}", "%_&#$", "|", "\"'`", "<!--", "&amp;~^--"]


def run(*command, given=None, folder=None):
    """The output of a command that has to succeed."""
    result = subprocess.run(command, input=given, cwd=folder, capture_output=True, text=True,
                            errors="replace", check=False)
    if result.returncode != 0:
        raise AssertionError(f"{command} failed:\n{result.stdout[-2000:]}{result.stderr}")
    return result.stdout


def export(*arguments):
    return run("matchtrace", "export", *arguments)


def print_to_text(page, *flags):
    """The text of the PDF that Chromium prints, in which a form feed ends each page."""
    with tempfile.TemporaryDirectory() as folder:
        (pathlib.Path(folder) / "page.html").write_text(page, encoding="utf-8")
        run("chromium", "--headless", "--no-sandbox", f"--user-data-dir={folder}/profile",
            "--no-pdf-header-footer", "--print-to-pdf=page.pdf", "page.html", folder=folder)
        return run("pdftotext", *flags, "page.pdf", "-", folder=folder)


ALGORITHMS = re.findall(r"^  (\S+)", run("matchtrace", "--help", "--lang", "en")
                        .split("Algorithms:")[1].split("\n\n")[0], re.MULTILINE)
assert ALGORITHMS
