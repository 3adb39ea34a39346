import os
import subprocess
import sys
from urllib.request import ProxyHandler, build_opener
from zipfile import ZipFile

from hatchling.builders.wheel import WheelBuilder
from pypdf import PdfReader

from tests.support import DEMO, ROOT
from tests.workbench.support import served


def test_a_wheel_holds_all_that_it_needs_to_write_a_report_and_to_serve_from_another_folder(tmp_path):
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    names = set(ZipFile(wheel).namelist())
    data = (path for folder in ("rulesets", "reports") for path in (ROOT / folder).rglob("*") if path.is_file())
    assert {f"compliance/{path.relative_to(ROOT).as_posix()}" for path in data} <= names
    assert {name.partition("/")[0] for name in names if ".dist-info/" not in name} == {"compliance"}

    site, work, home = tmp_path / "site", tmp_path / "work", tmp_path / "home"
    ZipFile(wheel).extractall(site)
    work.mkdir()
    (work / "pair.yaml").write_bytes(DEMO.read_bytes())
    command = ["report", "pair.yaml", "-m", "lewis", "--detail", "summary"]
    # Each installation leaves a store in the user's cache folder, and this one is about to be deleted.
    cache_folders = dict.fromkeys(["HOME", "XDG_CACHE_HOME", "WIN_PD_OVERRIDE_LOCAL_APPDATA"], str(home))
    environment = os.environ | cache_folders | {"PYTHONPATH": str(site)}
    done = subprocess.run(
        [sys.executable, "-m", "compliance", *command], cwd=work, env=environment, capture_output=True
    )
    assert done.returncode == 0, done.stderr
    assert done.stdout.split()[0] == b"PASS"
    # Only the wheel's own code would have stored rulesets from there.
    (store,) = home.rglob("linked")
    assert str(site).encode() in store.read_bytes()
    assert "data:font/woff2;base64,d09GM" in (work / "pair.html").read_text(encoding="utf-8")
    assert "PASS" in PdfReader(work / "pair.pdf").pages[0].extract_text()

    with served(work, "pair.yaml", environment=environment | {"XDG_STATE_HOME": str(home)}) as (address, _):
        direct = build_opener(ProxyHandler({}))
        assert b'class="verdict pass"' in direct.open(address).read()
        assets = [path.name for path in (ROOT / "compliance" / "workbench" / "static").iterdir()]
        for path in ("styles.css", *(f"assets/{name}" for name in (*assets, "FiraSans-Regular.woff2"))):
            assert direct.open(address + path).read()
