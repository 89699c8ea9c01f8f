#!/usr/bin/python3
"""Draws a terminal's screen as a PNG.

    tmux capture-pane -p -e -N | src/tools/screenshot.py screen.png [--light] [--deuteranopia]
"""
import argparse
import re
import sys
import unicodedata
from dataclasses import dataclass, replace

from PIL import Image, ImageDraw, ImageFont

FONT_SIZE = 20
CELL_WIDTH, CELL_HEIGHT, MARGIN = 12, 23, 12
DARK = ((222, 222, 222), (28, 28, 28))
LIGHT = ((20, 20, 20), (255, 255, 255))
XTERM_BASIC = [(0, 0, 0), (205, 0, 0), (0, 205, 0), (205, 205, 0),
               (0, 0, 238), (205, 0, 205), (0, 205, 205), (229, 229, 229)]

# What each parameter of the escape sequence ESC [ … m changes.
ATTRIBUTES = {
    1: {"bold": True}, 2: {"dim": True}, 22: {"bold": False, "dim": False},
    4: {"underline": True}, 24: {"underline": False},
    7: {"reverse": True}, 27: {"reverse": False},
    39: {"ink": None}, 49: {"paper": None},
    **{30 + i: {"ink": colour} for i, colour in enumerate(XTERM_BASIC)},
    **{40 + i: {"paper": colour} for i, colour in enumerate(XTERM_BASIC)},
}


@dataclass(frozen=True)
class Pen:
    ink: tuple = None
    paper: tuple = None
    bold: bool = False
    dim: bool = False
    underline: bool = False
    reverse: bool = False


def xterm_colour(number):
    """The 256 are the basic colours twice, a cube of 6×6×6, and greys."""
    if number < 16:
        return XTERM_BASIC[number % 8]
    if number >= 232:
        return (8 + 10 * (number - 232),) * 3
    levels = ((number - 16) // 36, (number - 16) // 6 % 6, (number - 16) % 6)
    return tuple(55 + 40 * level if level else 0 for level in levels)


def restyled(pen, parameters):
    codes = [int(code or 0) for code in parameters.split(";")]
    while codes:
        code = codes.pop(0)
        if code in (38, 48):
            pen = replace(pen, **{"ink" if code == 38 else "paper": xterm_colour(codes[1])})
            del codes[:2]
        else:
            pen = replace(pen, **ATTRIBUTES.get(code, {})) if code else Pen()
    return pen


def cells_of(rows):
    """Yields the column, row, width, symbol and pen of each cell."""
    pen = Pen()
    for y, row in enumerate(rows):
        x = 0
        for parameters, symbol in re.findall(r"\x1b\[([0-9;]*)m|(.)", row):
            if symbol:
                width = 2 if unicodedata.east_asian_width(symbol) in "WF" else 1
                yield x, y, width, symbol, pen
                x += width
            else:
                pen = restyled(pen, parameters)


def without_green(colour):
    """Roughly what someone with deuteranopia sees: red and green merge."""
    red, green, blue = (part / 255 for part in colour)
    merged = round(255 * (0.29 * red**2.2 + 0.71 * green**2.2) ** (1 / 2.2))
    return merged, merged, round(255 * blue)


def colours_of(pen, theme):
    ink, paper = pen.ink or theme[0], pen.paper or theme[1]
    if pen.dim:
        ink = tuple((3 * own + 2 * behind) // 5 for own, behind in zip(ink, paper))
    return (paper, ink) if pen.reverse else (ink, paper)


def render(rows, theme, seen_as):
    cells = list(cells_of(rows))
    columns = max([80] + [x + width for x, _, width, _, _ in cells])
    size = (columns * CELL_WIDTH + 2 * MARGIN, len(rows) * CELL_HEIGHT + 2 * MARGIN)
    image = Image.new("RGB", size, theme[1])
    draw = ImageDraw.Draw(image)
    fonts = [ImageFont.truetype(f"DejaVuSansMono{face}.ttf", FONT_SIZE) for face in ("", "-Bold")]
    for x, y, width, symbol, pen in cells:
        ink, paper = map(seen_as, colours_of(pen, theme))
        left, top = MARGIN + x * CELL_WIDTH, MARGIN + y * CELL_HEIGHT
        right, bottom = left + width * CELL_WIDTH - 1, top + CELL_HEIGHT - 1
        draw.rectangle((left, top, right, bottom), fill=paper)
        draw.text((left, top), symbol, font=fonts[pen.bold], fill=ink)
        if pen.underline:
            draw.line((left, bottom - 1, right, bottom - 1), fill=ink)
    return image


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("png")
    parser.add_argument("--light", action="store_true", help="on a white background")
    parser.add_argument("--deuteranopia", action="store_true", help="red and green merged")
    options = parser.parse_args()
    rows = sys.stdin.buffer.read().decode().splitlines()
    image = render(rows, LIGHT if options.light else DARK,
                   without_green if options.deuteranopia else tuple)
    image.save(options.png, optimize=True)


if __name__ == "__main__":
    main()
