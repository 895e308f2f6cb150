"""Drives the example site in Chromium. With CONFUSABLES_SCREENSHOT=docs/django.png, it takes the manual's picture."""

import os
import shutil
import socket
import subprocess
import sys

import pytest
from selenium import webdriver
from selenium.webdriver.common.by import By
from selenium.webdriver.support.ui import Select

from tests.support.cluster import ROOT, wait_until

pytestmark = pytest.mark.one_server

FLAGS = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update "
    "--disable-sync --disable-dev-shm-usage --no-proxy-server --lang=en --window-size=1500,720"
)


@pytest.fixture
def site(owned_database, built):
    """Its address, and the moderator's password."""
    with socket.create_server(("127.0.0.1", 0)) as unused:
        port = unused.getsockname()[1]
    environment = owned_database().environment | {"PYTHONPATH": str(built / "installed"), "PYTHONUNBUFFERED": "1"}
    command = [sys.executable, ROOT / "clients/python/example/run.py", str(port)]
    with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, text=True) as server:
        try:
            password = next(line for line in server.stdout if "password" in line).split()[-1]
            # Django prints this once it listens.
            next(line for line in server.stdout if "Starting" in line)
            yield f"http://127.0.0.1:{port}", password
        finally:
            server.terminate()


@pytest.fixture
def browser(tmp_path):
    program, driver = shutil.which("chromium"), shutil.which("chromedriver")
    if not (program and driver):
        pytest.skip("chromium and chromedriver are not installed")
    options = webdriver.ChromeOptions()
    options.binary_location = program
    for flag in *FLAGS.split(), f"--user-data-dir={tmp_path}", *["--no-sandbox"] * (os.geteuid() == 0):
        options.add_argument(flag)
    options.add_argument("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")
    with webdriver.Chrome(options, webdriver.ChromeService(driver)) as chromium:
        yield chromium


def test_signing_up_and_moderating(site, browser):
    address, password = site

    def find(selector):
        return browser.find_element(By.CSS_SELECTOR, selector)

    def submit(button="[type=submit]", **values):
        for name, value in values.items():
            find(f"[name={name}]").clear()
            find(f"[name={name}]").send_keys(value)
        page = find("html")
        find(button).click()
        wait_until(lambda: browser.find_elements(By.TAG_NAME, "html") not in ([], [page]))
        wait_until(lambda: browser.execute_script("return document.readyState") == "complete")

    def sign_up(name):
        browser.get(address)
        submit(username=name, password1="correct horse", password2="correct horse")

    sign_up("Iemon")
    assert find("#id_username_error").text == "This name is too much like one that is taken."
    for name in "BadmintonClub", "unsúpported", "mypaypa1shop":
        sign_up(name)
        assert find("#me").text == name
    submit(username="Admin1")
    assert find("#id_username_error").text == "This name is too much like a protected one."
    submit(username="MyPaypa1Shop")
    assert find("#me").text == "MyPaypa1Shop"

    browser.get(f"{address}/admin/")
    submit(username="admin", password=password)
    submit("a[href*=flagged]")
    if picture := os.environ.get("CONFUSABLES_SCREENSHOT"):
        browser.save_screenshot(ROOT / picture)
    assert "BadmintonClub" in find("#result_list").text
    browser.find_element(By.XPATH, "//tr[contains(., 'BadmintonClub')]//input").click()
    Select(find("[name=action]")).select_by_value("delete_selected")
    submit("[name=index]")
    assert find(".messagelist").text == "Entries dismissed: 1."
    assert "BadmintonClub" not in find("#result_list").text and "MyPaypa1Shop" in find("#result_list").text
