"""Opening, saving, exporting, and what survives a reload."""
from pathlib import Path

from PIL import Image

from case import PageTest, count_pixels, magenta
from page import CONTROL, PAGE, wait_for


class Files(PageTest):
    def expect_texture(self):
        wait_for(lambda: count_pixels(self.page.picture(), magenta) > 2000, "the texture", 20)

    def test_a_model_is_dropped_with_its_materials_and_textures(self):
        self.page.open()
        self.page.drop(*reversed(self.write_textured_model()))
        self.expect_texture()

    def test_a_gltf_file_is_dropped_with_its_buffer(self):
        models = Path(__file__).resolve().parents[1] / "data/models"
        self.page.open()
        self.page.drop(models / "17-gltf.bin", models / "17-gltf.gltf")
        self.assertIn("17-gltf.gltf#0", str(self.saved("17-gltf.json")["objects"][0]["children"]))

    def test_a_folder_that_the_browser_will_not_read_is_explained(self):
        self.write_textured_model("boat/")
        self.page.open()
        self.page.drop(self.folder / "boat")
        self.assertIn("boat: The browser would not read this folder", self.page.notices())

    def test_a_scene_is_picked_and_its_model_dropped_later(self):
        scene = self.write("boat.json", '{"objects": [{"mesh": "parts/sail.obj"}]}')
        self.page.open()
        self.page.script("HTMLInputElement.prototype.click = function () { document.body.append(this); }")
        self.page.press("o", CONTROL)
        self.page.driver.find_element("css selector", "[type=file]").send_keys(str(scene))
        wait_for(lambda: "sail.obj" in self.page.notices(), "the warning")
        self.page.drop(*self.write_textured_model())
        self.expect_texture()
        self.assertEqual(self.saved("boat.json")["objects"][0]["mesh"], "parts/sail.obj")

    def test_a_model_past_the_limit_is_refused(self):
        with open(self.folder / "huge.obj", "wb") as huge:
            huge.truncate(129 << 20)
        self.page.open()
        self.page.drop(self.folder / "huge.obj")
        self.assertRegex(self.page.notices(), "huge.obj: .* 128 MiB")

    def test_exports_are_downloads(self):
        self.page.open()
        self.page.click("menu/File", "item/Export NumPy code…")
        self.assertIn("numpy", self.page.downloaded("truck.py").read_text())
        for kind in ("PNG", "SVG"):
            self.page.press("e", CONTROL)
            self.page.click("export/format/" + kind, "dialog/export")
        self.assertIn("<svg", self.page.downloaded("truck.svg").read_text())
        picture = Image.open(self.page.downloaded("truck.png")).convert("RGB")
        self.assertGreater(count_pixels(picture, lambda red, green, blue: red > 2 * green > 80), 1000)


class Reloading(PageTest):
    def test_settings_and_unsaved_work_survive_with_their_models(self):
        self.page.open()
        self.page.drop(*self.write_textured_model())
        self.page.click("menu/View", "item/Light")
        self.page.type_into("view/0", "1.5")
        self.page.reload()
        self.page.click("dialog/restore")
        wait_for(lambda: count_pixels(self.page.picture(), magenta) > 2000, "the texture", 20)
        self.assertGreater(min(self.page.picture().getpixel((5, 760))), 200)
        self.assertEqual(self.saved("recovered.json")["camera"]["look_at"]["eye"][0], 1.5)

    def test_another_tabs_work_is_left_alone(self):
        self.page.open()
        self.page.type_into("view/0", "1.5")
        self.page.driver.switch_to.new_window("tab")
        self.page.driver.get(PAGE.as_uri())
        self.page.settle()
        self.assertNotIn("dialog/restore", self.page.controls())

    def test_it_runs_where_storage_is_refused(self):
        self.page.before_any_script("Object.defineProperty(window, 'indexedDB', {get() { throw new Error('No'); }});"
                                    "delete Navigator.prototype.locks;")
        self.page.open()
        self.page.type_into("model/0/0", "3")
        self.assertEqual(self.translation(), [3, 0.6, -0.2])
