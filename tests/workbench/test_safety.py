"""Only the user's own page can use the server, and it reaches no file but the design."""

import http.client
import re
import socket
import stat
from pathlib import Path
from urllib.parse import urlsplit
from urllib.request import url2pathname

import pytest
from PIL import Image

from compliance.workbench.server import Server
from compliance.workbench.session import Session
from tests.workbench.support import HOME, PAIR, PORT, SECRET, served, words


def every_route(page):
    routes = [
        (method, re.sub("<[^>]*>", lambda part: "1" if "int:" in part[0] else "html", rule.rule))
        for rule in page.app.url_map.iter_rules()
        for method in rule.methods
    ]
    assert len(routes) > 30
    return routes


@pytest.mark.parametrize("start", ["", "/", "/wrong", f"/{SECRET[:-1]}", f"/{SECRET}x", f"/x/{SECRET}", "/%C3%A4"])
def test_every_route_refuses_a_request_without_the_secret(page, pair, start):
    for method, path in every_route(page):
        data = page.form({"mesh.face_width": "1 mm"})
        response = page.client.open(start + path, method=method, base_url=HOME, headers={"Origin": HOME}, data=data)
        assert response.status_code == 403, (method, path)
        assert SECRET not in response.text
    assert pair.read_text() == PAIR
    assert page.session.jobs.latest is None


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": f"rebound.example:{PORT}", "Origin": f"http://rebound.example:{PORT}"},
        {"Host": f"127.0.0.1:{PORT + 1}", "Origin": f"http://127.0.0.1:{PORT + 1}"},
        {"Host": "127.0.0.1", "Origin": "http://127.0.0.1"},
        {"Origin": f"http://127.0.0.1:{PORT + 1}"},
        {"Origin": "null"},
    ],
)
def test_every_route_refuses_another_host_or_origin(page, headers):
    for method, path in every_route(page):
        response = page.client.open(f"/{SECRET}{path}", method=method, base_url=HOME, headers=headers)
        assert response.status_code == 403, (method, path)


def test_only_a_get_may_come_without_an_origin(page):
    assert page.client.post(f"/{SECRET}/save", base_url=HOME, data=page.form()).status_code == 403
    assert page.client.get(f"/{SECRET}/", base_url=f"http://localhost:{PORT}").status_code == 200


def test_every_answer_has_the_policy_and_none_invites_another_site(page):
    responses = [page.get(path) for path in ("", "styles.css", "assets/workbench.js", "missing")]
    for response in (*responses, page.client.get("/", base_url=HOME), page.send("margins", page.form())):
        policy = response.headers["Content-Security-Policy"]
        assert "default-src 'none'" in policy and "frame-ancestors 'none'" in policy and "unsafe" not in policy
        assert (response.headers["X-Content-Type-Options"], response.headers["Cache-Control"]) == (
            "nosniff",
            "no-store",
        )
        assert not [name for name, _ in response.headers if name.lower().startswith(("access-control", "set-cookie"))]
    assert SECRET not in page.html


@pytest.mark.parametrize("name", ["../guard.py", "..%2Fguard.py", "..%5Cguard.py", "%2Fetc%2Fpasswd", "OFL.txt"])
def test_no_other_file_is_served(page, name):
    assert page.get(f"assets/{name}").status_code == 404


def test_a_name_in_a_request_never_becomes_a_path(page, pair):
    page.post("save", {":name": "../other.yaml", "duty.power": "9 kW"})
    assert "9 kW" in pair.read_text()
    assert [path.name for path in pair.parent.parent.rglob("*.yaml")] == ["pair.yaml"]


def test_a_logo_must_lie_in_the_designs_folder(page, pair):
    outside = pair.parent.parent / "outside.png"
    for path in (outside, pair.with_name("inside.png")):
        Image.new("RGB", (4, 4)).save(path)
    pair.with_name("link.png").symlink_to(outside)
    for named in ("../outside.png", str(outside), "link.png", r"\\server\share\logo.png", "C:/logo.png"):
        assert "outside the design's folder" in words(
            page.post("margins", {"document.logo": named})["faults"]["document.logo"]
        )
    assert page.post("margins", {"document.logo": "inside.png"})["rated"]


def test_an_uploaded_design_reads_no_file_at_all(page, pair):
    Image.new("RGB", (4, 4)).save(pair.with_name("inside.png"))
    page.hidden = page.send("open?name=theirs.yaml", PAIR + "document: {logo: inside.png}").json["open"]
    assert "Left out of reports" in page.post("details")["notes"]["document.logo"]


def test_a_body_over_the_limit_is_refused(page):
    assert page.send("margins", page.form({":text": "#" * 1_000_001})).status_code == 413
    assert page.send("margins", page.form({"title": "a" * 4_000_001})).status_code == 413
    assert page.send("margins", page.form({f"key{number}": "1" for number in range(501)})).status_code == 413


@pytest.mark.parametrize("changes", [{":set": "[1]"}, {":set": '{"a": 1}'}, {":set": "{"}, {":text": []}])
def test_a_malformed_request_is_no_internal_error(page, changes):
    assert page.send("margins", page.form(changes)).status_code == 400


def test_the_server_listens_on_loopback_under_a_fresh_secret_and_refuses_a_large_body_unread(tmp_path):
    with served(tmp_path) as (address, _), served(tmp_path) as (other, _):
        parts = urlsplit(address)
        assert parts.hostname == "127.0.0.1"
        assert len(parts.path.strip("/")) >= 43 and parts.path != urlsplit(other).path
        connection = http.client.HTTPConnection(parts.hostname, parts.port, timeout=60)
        connection.putrequest("POST", f"{parts.path}open")
        connection.putheader("Content-Length", str(10**9))
        connection.endheaders()
        assert connection.getresponse().status == 413


def test_the_browser_is_opened_through_a_private_file_that_goes_with_the_server(monkeypatch):
    opened = []
    monkeypatch.setattr("threading.Thread.start", lambda thread: thread._target and opened.extend(thread._args))
    with Server(Session(None, "spur")) as server:
        server.open_browser()
        redirect = Path(url2pathname(urlsplit(opened[-1]).path))
        assert urlsplit(server.address).path not in opened[-1]
        assert server.address in redirect.read_text()
        assert stat.S_IMODE(redirect.stat().st_mode) == 0o600
    assert not redirect.exists()


def test_a_port_in_use_gets_a_remedy(run):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        status, _, messages = run("serve", "--no-browser", "--port", taken.getsockname()[1])
    assert status == 2
    assert "--port" in messages and "Choose another" in messages


def test_a_missing_file_is_started_only_with_a_type_and_an_existing_one_never(run, pair):
    assert "add --type" in run("serve", "missing.yaml")[2]
    assert "exists already" in run("serve", pair, "--type", "worm")[2]
    assert "there is no starter" in run("serve", "--type", "cone")[2]
