"""Addresses, copied links, exported pages and frames, from a server on loopback."""
import functools
import http.server
import json
import shutil
import subprocess
import threading

from case import PageTest, count_pixels, magenta
from page import CLIPSPACE, PAGE, wait_for


class QuietHandler(http.server.SimpleHTTPRequestHandler):
    def log_message(self, *arguments):
        pass


class Links(PageTest):
    def setUp(self):
        super().setUp()
        shutil.copy(PAGE, self.folder)
        handler = functools.partial(QuietHandler, directory=self.folder)
        server = http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler)
        threading.Thread(target=server.serve_forever).start()
        self.addCleanup(server.server_close)
        self.addCleanup(server.shutdown)
        self.site = f"http://127.0.0.1:{server.server_port}/"

    def test_the_address_follows_the_step_and_back_works(self):
        self.page.open("#lesson=tour&step=2", self.site + "clipspace.html")
        while self.page.value("step") == "2":
            self.page.press("PageDown")
        self.assertTrue(self.page.driver.current_url.endswith("#lesson=tour&step=3"))
        self.page.driver.back()
        wait_for(lambda: self.page.value("step") == "2", "the step before")
        self.page.driver.forward()
        wait_for(lambda: self.page.value("step") == "3", "the step after")

    def test_a_copied_link_opens_the_scene_and_the_view_unless_it_is_cut_short(self):
        self.page.open("", self.site + "clipspace.html")
        self.page.send("Browser.grantPermissions", permissions=["clipboardReadWrite", "clipboardSanitizedWrite"])
        self.page.type_into("model/0/0", "0.25")
        self.page.press("4")
        self.page.click("menu/File", "item/Copy link")
        link = self.page.driver.execute_async_script("navigator.clipboard.readText().then(arguments[0])")
        self.saved()

        self.page.open("", link)
        self.assertEqual(self.page.value("stage"), "4")
        self.assertEqual(self.translation()[0], 0.25)
        self.page.open("", link[:-40])
        self.assertIn("cut short", self.page.notices())

    def test_a_served_page_takes_a_whole_folder(self):
        self.write_textured_model("boat/parts/")
        self.write("boat/boat.json", '{"objects": [{"mesh": "parts/sail.obj"}]}')
        self.page.open("", self.site + "clipspace.html")
        self.page.drop(self.folder / "boat")
        wait_for(lambda: count_pixels(self.page.picture(), magenta) > 2000, "the texture", 20)

    def expect_own_lesson(self, name):
        self.page.open("#step=2", self.site + name)
        wait_for(lambda: self.page.text_of("text") == "</script><img src=x.png>", "the text")
        self.assertGreater(count_pixels(self.page.picture(), magenta), 2000)

    def test_a_lesson_becomes_a_page_and_that_page_can_make_another(self):
        self.write_textured_model("source/parts/")
        steps = [{"title": "One", "text": ""}, {"title": "Two", "text": "</script><img src=x.png>"}]
        lesson = self.write("source/boat.json", json.dumps(
            {"title": "</title>", "objects": [{"mesh": "parts/sail.obj"}], "lesson": {"steps": steps}}))
        subprocess.run([CLIPSPACE, "export", lesson, "--format", "html", "-o", self.folder / "own.html"], check=True)
        shutil.rmtree(self.folder / "source")
        self.expect_own_lesson("own.html")

        self.page.click("menu/File", "item/Export a web page…")
        self.page.downloaded("boat.html")
        self.expect_own_lesson("downloads/boat.html")

    def test_a_lesson_works_in_a_frame_and_leaves_back_to_the_page_around_it(self):
        self.write("course.html", """<!DOCTYPE html><link rel="icon" href="data:,"><body style="margin: 0">
            <iframe src="clipspace.html#lesson=tour&present=1" width="800" height="500" style="border: 0"
                    sandbox="allow-scripts"></iframe>""")
        self.page.driver.get(self.site + "course.html")
        entries = self.page.script("return history.length")
        self.page.driver.switch_to.frame(0)
        self.page.settle()
        while self.page.value("step") == "1":
            self.page.click("presenting/next")
        self.assertEqual(self.page.script("return history.length"), entries)
