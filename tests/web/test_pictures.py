"""The page draws what the desktop draws."""
import json
import subprocess

from PIL import Image, ImageChops, ImageFilter

from case import PageTest, count_pixels
from page import CLIPSPACE, LAPTOP, PAGE, PHONE, wait_for

HIDE_EXTENSIONS = """
    WebGL2RenderingContext.prototype.getExtension = () => null;
    WebGL2RenderingContext.prototype.getSupportedExtensions = () => [];"""


def pixels_that_differ(first, second):
    """Two rasterisers smooth an edge differently, so both pictures are blurred a little."""
    difference = ImageChops.difference(*(picture.filter(ImageFilter.BoxBlur(1)) for picture in (first, second)))
    return count_pixels(difference, lambda *channels: max(channels) > 48)


class Pictures(PageTest):
    def start_on_desktop(self, size, *arguments):
        command = [CLIPSPACE, "render", *arguments, "--view", "app", "--size", size, "-o", self.folder / "desktop.png"]
        return subprocess.Popen(command)

    def expect_as_on_desktop(self, rendering):
        self.assertEqual(rendering.wait(), 0)
        desktop = Image.open(self.folder / "desktop.png").convert("RGB")
        self.assertLess(pixels_that_differ(self.page.picture(), desktop), 60)

    def test_every_step_of_every_lesson_with_no_webgl_extension(self):
        self.page.before_any_script(HIDE_EXTENSIONS)
        self.page.become({**LAPTOP, "width": 960, "height": 540})
        self.page.open("#present=1")
        lessons = json.loads(subprocess.check_output([CLIPSPACE, "lessons", "--json"]))
        self.assertGreater(len(lessons), 0)
        for lesson in lessons:
            for step in range(1, lesson["steps"] + 1):
                with self.subTest(lesson=lesson["name"], step=step):
                    name = lesson["name"]
                    self.page.go(f"#lesson={name}&step={step}&present=1")
                    time = self.page.value("time")
                    arguments = f"lesson:{name}", f"--step={step}", f"--time={time}", "--present"
                    self.expect_as_on_desktop(self.start_on_desktop("960x540", *arguments))

    def test_every_tab(self):
        self.page.open()
        for tab in ("vertex", "code", "depth", "clipping", "pixels"):
            with self.subTest(tab=tab):
                scene = self.write("tab.json", json.dumps({"objects": [{"mesh": "cube"}], "view": {"tab": tab}}))
                self.page.drop(scene)
                wait_for(lambda: not self.page.notices(), "the news to go")
                self.page.settle()
                self.expect_as_on_desktop(self.start_on_desktop("1366x768", scene))

    def test_the_canvas_has_a_pixel_for_each_of_the_screens_as_it_is_resized(self):
        self.page.open()
        for device, size in ((PHONE, [1170, 2250]), ({**LAPTOP, "deviceScaleFactor": 1.5}, [2049, 1152])):
            self.page.become(device)
            wait_for(lambda: self.page.script("const {width, height} = document.querySelector('canvas');"
                                              "return [width, height]") == size, size)

    def test_letters_that_the_page_lacks_are_the_browsers(self):
        pictures = []
        for title in ("行列", "変換"):
            lesson = {"objects": [], "lesson": {"steps": [{"title": title, "text": ""}]}}
            self.page.open("#present=1")
            self.page.drop(self.write("lesson.json", json.dumps(lesson)))
            pictures.append(self.page.picture())
        self.assertGreater(pixels_that_differ(*pictures), 200, "Two boxes for missing letters would be alike.")

    def test_nothing_is_drawn_when_idle(self):
        self.page.open()
        before = self.page.value("frames")
        self.page.driver.execute_async_script("setTimeout(arguments[0], 1500)")
        self.assertEqual(self.page.value("frames"), before)

    def test_it_comes_back_from_a_lost_context(self):
        self.page.open()
        self.page.type_into("model/0/0", "0.5")
        self.page.mouse("mouseMoved", (200, 740))
        self.page.settle()
        self.page.script("window.loser = document.querySelector('canvas').getContext('webgl2')"
                         ".getExtension('WEBGL_lose_context'); loser.loseContext()")
        wait_for(lambda: "paused" in self.page.text_of("message"), "the message")
        self.page.script("loser.restoreContext()")
        self.page.settle()
        self.assertGreater(count_pixels(self.page.picture(), lambda red, green, blue: red > 2 * green > 80), 2000)
        self.assertEqual(self.translation()[0], 0.5)
        self.assertEqual([line for line in self.page.console_problems() if "CONTEXT_LOST" not in line], [])


class WithoutWebGl(PageTest):
    flags = ("--disable-3d-apis",)

    def test_it_says_so(self):
        self.page.driver.get(PAGE.as_uri())
        wait_for(lambda: "no WebGL 2" in self.page.text_of("message"), "the message")
        self.assertEqual(self.page.script("return window.clipspace.report()"), "")
