"""What every test of the page starts with, and ends with."""
import json
import tempfile
import unittest
from pathlib import Path

from PIL import Image

from page import CONTROL, Page

TRIANGLE = "mtllib sail.mtl\nusemtl cloth\nv -1 -1 0\nv 1 -1 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1\n"


def count_pixels(picture, is_wanted):
    return sum(count for count, color in picture.getcolors(1 << 24) if is_wanted(*color))


def magenta(red, green, blue):
    return red > 90 and blue > 90 and green < 20


class PageTest(unittest.TestCase):
    """Each test has a new browser, and fails if the page logs an error or asks for anything but itself."""

    flags = ()

    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        (self.folder / "downloads").mkdir()
        self.page = Page(self.folder / "downloads", *self.flags)
        self.addCleanup(self.page.close)

    def tearDown(self):
        self.assertEqual(self.page.console_problems(), [])
        others = [address for address in self.page.requests() if not address.split("#")[0].endswith(".html")]
        self.assertEqual(others, [])

    def write(self, name, text):
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / name).write_text(text, encoding="utf-8")
        return self.folder / name

    def write_textured_model(self, folder=""):
        """A triangle that is magenta only if its texture is found."""
        model = self.write(folder + "sail.obj", TRIANGLE)
        material = self.write(folder + "sail.mtl", "newmtl cloth\nKd 1 1 1\nmap_Kd cloth.png\n")
        Image.new("RGB", (2, 2), (255, 0, 255)).save(self.folder / folder / "cloth.png")
        return model, material, self.folder / folder / "cloth.png"

    def saved(self, name="truck.json"):
        self.page.press("s", CONTROL)
        path = self.page.downloaded(name)
        document = json.loads(path.read_text(encoding="utf-8"))
        path.unlink()
        return document

    def translation(self):
        return self.saved()["objects"][0]["transform"][0]["translate"]
