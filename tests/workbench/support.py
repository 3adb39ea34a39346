"""What the workbench's tests share: a page without a browser, and a server for one."""

import contextlib
import html
import os
import re
import subprocess
import sys
import threading

from werkzeug.datastructures import MultiDict
from werkzeug.test import Client

from compliance.workbench.guard import Guard
from compliance.workbench.routes.app import create_app
from compliance.workbench.server import Server
from compliance.workbench.session import Session
from tests.support import ROOT

SECRET, PORT = "the-secret", 8123
HOME = f"http://127.0.0.1:{PORT}"
PAIR = """\
# Drawing D-101
title: Pump drive
acceptance: agma-2101

duty:
  power: 11 kW          # From the motor's plate
  speed: 960 rpm
  application_factor: 1.25
  life: 20000 h
mesh: {module: 4 mm, face_width: 48 mm}
pinion:
  teeth: 24
  material: &steel {name: 42CrMo4, hardness: 320 HB}
gear:
  teeth: 72
  material: *steel
accuracy: {iso_grade: 7}
"""


def words(markup):
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", markup)).split())


def inputs_of(markup):
    """Gives the attributes of each input."""
    tags = re.findall(r"""<input ((?:[^>"']|"[^"]*"|'[^']*')*)>""", markup)
    pairs = (re.findall(r"""([\w-]+)(?:="([^"]*)"|='[^']*')?""", tag) for tag in tags)
    return [{name: html.unescape(value) for name, value in attributes} for attributes in pairs]


class Page:
    """Posts what the page's script would."""

    def __init__(self, path=None, kind="spur", rules=()):
        self.session = Session(path, kind, rules)
        self.app = create_app(self.session)
        self.client = Client(Guard(self.app, SECRET, PORT))
        self.load()

    def load(self):
        self.html = self.get("").text
        self.digest = next(found["value"] for found in inputs_of(self.html) if found.get("name") == ":digest")
        self.draw(self.html)

    def draw(self, form):
        inputs = [found for found in inputs_of(form) if found.get("name", ":digest") != ":digest"]
        self.fields = {found["name"]: found for found in inputs if found["type"] == "text"}
        self.hidden = {found["name"]: found["value"] for found in inputs if found["type"] == "hidden"}
        self.boxes = {found["value"]: found for found in inputs if found["type"] == "checkbox"}
        self.ticked = [name for name, box in self.boxes.items() if "checked" in box and "disabled" not in box]

    def get(self, path):
        return self.client.get(f"/{SECRET}/{path}", base_url=HOME)

    def send(self, path, data):
        return self.client.post(f"/{SECRET}/{path}", base_url=HOME, headers={"Origin": HOME}, data=data)

    def form(self, changes=None):
        return MultiDict({**self.hidden, ":digest": self.digest, "methods": self.ticked, **(changes or {})})

    def post(self, path, changes=None):
        response = self.send(path, self.form(changes))
        assert response.status_code == 200, response.text
        return response.json

    def finished(self, answer):
        while "job" in answer:
            answer = self.get(f"jobs/{answer['job']}").json
        return answer


@contextlib.contextmanager
def served_here(path=None, kind="spur"):
    """Serves from a thread of this process, which has the rulesets linked already, and yields the address."""
    with Server(Session(path, kind, ())) as server:
        threading.Thread(target=server._server.run, daemon=True).start()
        yield server.address


@contextlib.contextmanager
def served(folder, *arguments, environment=None):
    """Runs `compliance serve` in a folder, and yields its address and its process."""
    command = [sys.executable, "-m", "compliance", "serve", "--no-browser", *map(str, arguments)]
    environment = environment or os.environ | {"PYTHONPATH": str(ROOT)}
    with subprocess.Popen(command, cwd=folder, env=environment, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield process.stdout.readline().strip(), process
        finally:
            process.terminate()
