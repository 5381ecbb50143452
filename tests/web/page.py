"""Drives clipspace.html in Chromium, with the events that a real mouse, keyboard and fingers make."""
import base64
import io
import json
import os
import shutil
import time
from pathlib import Path

from PIL import Image
from selenium import webdriver
from selenium.webdriver.chrome.service import Service

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("CLIPSPACE_BUILD", ROOT / "build"))
PAGE = BUILD / "web/clipspace.html"
CLIPSPACE = str(BUILD / "clipspace")

FLAGS = ("--headless", "--disable-dev-shm-usage", "--use-angle=swiftshader", "--enable-unsafe-swiftshader",
         "--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic")

LAPTOP = {"width": 1366, "height": 768, "deviceScaleFactor": 1, "mobile": False}
TABLET = {"width": 1024, "height": 768, "deviceScaleFactor": 2, "mobile": True}
PHONE = {"width": 390, "height": 750, "deviceScaleFactor": 3, "mobile": True}

CONTROL, SHIFT = 2, 8
KEY_CODES = {"Backspace": 8, "Tab": 9, "Enter": 13, "Escape": 27, "PageUp": 33, "PageDown": 34, "F1": 112, "F5": 116}


def wait_for(condition, what, seconds=60):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, f"Still waiting for {what}."
        time.sleep(0.02)
    return result


class Page:
    """A browser with a profile of its own. Downloads go to `folder`."""

    def __init__(self, folder, *flags):
        self.folder = Path(folder)
        options = webdriver.ChromeOptions()
        for flag in (*FLAGS, *flags):
            options.add_argument(flag)
        if hasattr(os, "geteuid") and os.geteuid() == 0:
            options.add_argument("--no-sandbox")  # Chromium will not start as root without it.
        options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
        options.add_experimental_option("prefs", {"profile.default_content_setting_values.automatic_downloads": 1})
        self.driver = webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)
        self.send("Browser.setDownloadBehavior", behavior="allow", downloadPath=str(folder))
        self.become(LAPTOP)

    def close(self):
        self.driver.quit()

    def send(self, command, **parameters):
        return self.driver.execute_cdp_cmd(command, parameters)

    def script(self, text, *arguments):
        return self.driver.execute_script(text, *arguments)

    def become(self, device):
        self.pixel_ratio = device["deviceScaleFactor"]
        self.send("Emulation.setDeviceMetricsOverride", **device)
        self.send("Emulation.setTouchEmulationEnabled", enabled=device["mobile"], maxTouchPoints=2)

    def before_any_script(self, source):
        self.send("Page.addScriptToEvaluateOnNewDocument", source=source)

    def open(self, fragment="", address=PAGE.as_uri()):
        self.driver.get("about:blank")
        self.driver.get(address + fragment)
        self.settle()

    def go(self, fragment):
        """As a link within the page would."""
        self.driver.execute_async_script("addEventListener('hashchange', () => arguments[1](), {once: true});"
                                         "location.hash = arguments[0]", fragment)
        wait_for(lambda: self.value("settled") == "1" or self.value("time") != "0", "the step")
        if self.value("settled") != "1":
            self.press(" ")  # Its clock is running.
        self.settle()

    def reload(self):
        self.driver.refresh()
        self.settle()

    # What it shows.

    def lines(self, kind):
        report = self.script("return window.clipspace ? window.clipspace.report() : ''")
        return [line.split("\t")[1:] for line in report.splitlines() if line.startswith(kind + "\t")]

    def value(self, kind):
        return next((line[0] for line in self.lines(kind)), None)

    def notices(self):
        return "\n".join(line[0] for line in self.lines("notice"))

    def controls(self):
        return {line[0]: [float(number) / self.pixel_ratio for number in line[1:]] for line in self.lines("control")}

    def place_of(self, control):
        x, y, width, height = wait_for(lambda: self.controls().get(control), control, 10)
        return x + width / 2, y + height / 2

    def settle(self):
        self.driver.execute_async_script("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))")
        wait_for(lambda: self.value("settled") == "1", "the page to settle")

    def text_of(self, element):
        return self.script("return document.getElementById(arguments[0]).textContent", element)

    def picture(self):
        return Image.open(io.BytesIO(base64.b64decode(self.send("Page.captureScreenshot")["data"]))).convert("RGB")

    def downloaded(self, name):
        wait_for((self.folder / name).exists, name)
        return self.folder / name

    def console_problems(self):
        # Chromium itself warns whenever anything is read back from the GPU.
        return [entry["message"] for entry in self.driver.get_log("browser")
                if entry["level"] in ("SEVERE", "WARNING") and "GPU stall due to ReadPixels" not in entry["message"]]

    def requests(self):
        events = (json.loads(entry["message"])["message"] for entry in self.driver.get_log("performance"))
        addresses = [event["params"]["request"]["url"] for event in events
                     if event["method"] == "Network.requestWillBeSent"]
        return [address for address in addresses if not address.startswith(("data:", "blob:"))]

    # What a user does.

    def mouse(self, kind, place, buttons=0, **more):
        button = "left" if buttons or kind == "mouseReleased" else "none"
        self.send("Input.dispatchMouseEvent", type=kind, x=place[0], y=place[1], button=button, buttons=buttons,
                  clickCount=1, **more)

    def drag(self, start, by=(0, 0), settles=True):
        end = start[0] + by[0], start[1] + by[1]
        self.mouse("mouseMoved", start)
        self.mouse("mousePressed", start, 1)
        self.mouse("mouseMoved", end, 1)
        self.mouse("mouseReleased", end)
        if settles:
            self.settle()

    def click(self, *controls):
        for control in controls:
            self.drag(self.place_of(control))

    def press(self, key, modifiers=0, **more):
        code = KEY_CODES.get(key) or ord(key.upper())
        text = key if len(key) == 1 and not modifiers & CONTROL else ""
        self.send("Input.dispatchKeyEvent", type="keyDown", key=key, text=text, modifiers=modifiers,
                  windowsVirtualKeyCode=code, **more)
        self.send("Input.dispatchKeyEvent", type="keyUp", key=key, windowsVirtualKeyCode=code)
        self.settle()

    def type_into(self, control, text):
        self.click(control)
        for key in [*text, "Enter"]:
            self.press(key)

    def touch(self, *poses):
        """Each pose is where all the fingers are."""
        for index, fingers in enumerate(poses):
            points = [{"x": x, "y": y, "id": number} for number, (x, y) in enumerate(fingers)]
            self.send("Input.dispatchTouchEvent", type="touchMove" if index else "touchStart", touchPoints=points)
        self.send("Input.dispatchTouchEvent", type="touchEnd", touchPoints=[])
        self.settle()

    def tap(self, control):
        self.touch([self.place_of(control)])

    def drop(self, *files):
        before = int(self.value("frames"))
        data = {"items": [], "files": [str(file) for file in files], "dragOperationsMask": 1}
        for kind in ("dragEnter", "dragOver", "drop"):
            self.send("Input.dispatchDragEvent", type=kind, x=600, y=300, data=data)
        wait_for(lambda: int(self.value("frames")) > before, "the drop")
        self.settle()
