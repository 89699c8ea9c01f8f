"""What the tests of the exports share."""
import pathlib
import re
import subprocess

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


ALGORITHMS = re.findall(r"^  (\S+)", run("matchtrace", "--help", "--lang", "en")
                        .split("Algorithms:")[1].split("\n\n")[0], re.MULTILINE)
assert ALGORITHMS
