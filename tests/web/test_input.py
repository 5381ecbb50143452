"""A mouse, keys, fingers and a screen reader."""
from case import PageTest
from page import CONTROL, PHONE, TABLET, wait_for


class MouseAndKeys(PageTest):
    def test_a_number_is_dragged_typed_and_undone(self):
        self.page.open()
        self.page.drag(self.page.place_of("model/0/0"), (40, 0))
        self.assertGreater(self.translation()[0], 0)
        self.page.type_into("model/0/0", "2*(1+1)")
        self.page.type_into("model/0/1", "7")
        self.page.press("z", CONTROL)
        self.assertEqual(self.translation(), ["2*(1+1)", 0.6, -0.2])

    def test_copy_and_paste(self):
        self.page.open()
        self.page.click("model/0/1")
        self.page.press("c", CONTROL)
        self.page.press("Escape")
        self.page.click("model/0/0")
        self.page.press("v", CONTROL, commands=["paste"])
        self.page.press("Enter")
        self.assertEqual(self.translation(), [0.6, 0.6, -0.2])

    def test_a_transposed_projection_is_pasted_and_mended(self):
        self.page.open()
        self.page.script("addEventListener('copy', e => { e.clipboardData.setData('text/plain', arguments[0]);"
                         "e.preventDefault() })", "proj = [1 0 0 0; 0 1 0 0; 0 0 -1.5 -1; 0 0 -2.5 0]")
        self.page.press("q", CONTROL, commands=["copy"])
        self.page.press("v", CONTROL, commands=["paste"])
        self.page.click("paste/0/mend", "dialog/accept")
        self.assertEqual(self.saved()["projection"]["transform"][0]["matrix"][2:], [[0, 0, -1.5, -2.5], [0, 0, -1, 0]])

    def test_a_dropped_log_is_read_for_its_matrices(self):
        self.page.open()
        self.page.drop(self.write("run.log", "model: {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 2, 3, 4, 1}"))
        self.page.click("dialog/accept")
        self.assertEqual(self.saved()["objects"][0]["transform"][0]["matrix"][0], [1, 0, 0, 2])

    def test_the_browsers_keys_are_left_to_it(self):
        self.page.open()
        self.page.script("window.taken = []; addEventListener('keydown', e => e.defaultPrevented && taken.push(e.key))")
        for key in "ltwf0-z":
            self.page.press(key, CONTROL)
        self.assertEqual(self.page.script("return taken"), ["z"])

    def test_presenting_fills_the_screen_until_the_browser_ends_that(self):
        self.page.open("#lesson=tour")
        self.page.press("F5")
        wait_for(lambda: self.page.script("return !!document.fullscreenElement"), "full screen")
        self.page.script("document.exitFullscreen()")
        wait_for(lambda: self.page.value("presenting") == "0", "the presentation to end")


class Touch(PageTest):
    def test_drag_tap_and_an_on_screen_keyboard(self):
        self.page.become(TABLET)
        self.page.open()
        x, y = self.page.place_of("model/0/0")
        self.page.touch([(x, y)], [(x + 20, y)], [(x + 40, y)])
        self.page.tap("model/0/1")
        self.assertEqual(self.page.script("return document.activeElement.id"), "typing")
        self.page.send("Input.insertText", text="1.25")
        self.page.press("Enter")
        moved, typed, _ = self.translation()
        self.assertGreater(moved, 0)
        self.assertEqual(typed, 1.25)

    def test_a_pinch_zooms_the_observer_by_as_much(self):
        def length():
            (near_x, _), (far_x, _) = self.page.place_of("handle/near"), self.page.place_of("handle/far")
            return abs(far_x - near_x)

        self.page.become(TABLET)
        self.page.open()
        before = length()
        x, y = self.page.place_of("observer")
        self.page.touch(*([(x - apart, y), (x + apart, y)] for apart in (80, 60, 40)))
        self.assertAlmostEqual(length() / before, 0.5, delta=0.12)

    def test_a_lesson_is_chosen_and_read_on_a_phone(self):
        self.page.become(PHONE)
        self.page.open()
        self.page.tap("presenting/gallery")
        x, y = self.page.place_of("lessons/order")
        self.page.touch([(x, y)], [(x, y - 40)], [(x, y - 100)])
        self.assertAlmostEqual(self.page.place_of("lessons/order")[1], y - 100, delta=30)
        self.page.tap("lessons/order")
        while self.page.value("step") == "1":
            self.page.tap("presenting/next")
        self.assertTrue(self.page.driver.current_url.endswith("#lesson=order&step=2"))


class ScreenReader(PageTest):
    def spoken(self, role):
        nodes = self.page.send("Accessibility.getFullAXTree")["nodes"]
        return [node["name"]["value"] for node in nodes if not node["ignored"] and node["role"]["value"] == role]

    def test_it_is_given_the_question_the_choices_and_the_answer(self):
        self.page.open()
        self.page.drop(self.write("lesson.json", """{"objects": [], "lesson": {"steps": [{
            "title": "One", "text": "Done",
            "question": {"text": "Which is **<b>bold</b>**?", "choices": [
                {"text": "This", "why": "It is.", "right": true}, {"text": "That", "why": "It is not."}]}}]}}"""))
        wait_for(lambda: sorted(self.spoken("button")) == ["Next", "That", "This"], "the choices")
        self.assertIn("Which is <b>bold</b>?", self.spoken("StaticText"))
        self.page.script("document.querySelector('#choices button').click()")
        wait_for(lambda: "Right: This It is." in "".join(self.spoken("StaticText")), "the answer")
        self.assertIn("You chose: ", "".join(self.spoken("StaticText")))
