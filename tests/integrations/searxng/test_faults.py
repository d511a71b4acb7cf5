"""Results come, whatever is wrong with Spice or its settings."""

from unittest import TestCase

from fake_spice import FakeSpice
from host import Host
from searx.plugins import STORAGE


class FaultTest(TestCase):
    def assert_results_alone(self, host, cause):
        with self.assertLogs() as logs:
            pages = [host.search("echo secret", own=["Ours"]) for _ in range(2)]
        for page in pages:
            self.assertTrue(page.has("own") and page.has("calculator"))
            self.assertEqual(page.all("spice-answers"), [])
        self.assertEqual(len(logs.output), 1)
        self.assertIn(cause, logs.output[0])
        self.assertNotIn("secret", logs.output[0])

    def test_spice_is_down(self):
        spice = FakeSpice(self)
        spice.stop()
        self.assert_results_alone(Host(url=spice.url), "ConnectionRefusedError")

    def test_spice_never_finishes(self):
        self.assert_results_alone(Host(url=FakeSpice(self, is_stuck=True).url, timeout=0.01), "spice.timeout")

    def test_spice_refuses(self):
        self.assert_results_alone(Host(url=FakeSpice(self, status=429).url), "status 429")

    def test_another_server_is_at_the_address(self):
        self.assert_results_alone(Host(url=FakeSpice(self, body=b"<p>secret").url), "not Spice")

    def test_spice_is_asked_by_post_while_the_engines_run(self):
        spice = FakeSpice(self)
        Host(url=f"{spice.url}/spice/").search(
            "secret", cookie="locale=en", engines=lambda: self.assertTrue(spice.asked.wait(10))
        )
        [(method, path, headers, body)] = spice.requests
        self.assertEqual((method, path, headers["Cookie"]), ("POST", "/spice/answers.json", None))
        self.assertIn(b"q=secret", body)

    def test_a_theme_with_no_place_for_answers_is_reported(self):
        with self.assertLogs() as logs:
            self.assertEqual(Host(template="<main></main>").search("echo a").html, "<main></main>")
        self.assertIn("simple theme", logs.output[0])


class SettingsTest(TestCase):
    def test_a_bad_setting_is_named_and_turns_only_spice_off(self):
        for name, value, said in (
            ("url", "localhost:5000", "spice.url must be"),
            ("url", "http://localhost:port", "spice.url must be"),
            ("public_url", "spice", "spice.public_url must be"),
            ("timeout", "1s", "spice.timeout must be"),
            ("timeout", 300, "spice.timeout must be"),
            ("api_timeout", -1, "spice.api_timeout must be"),
            ("categories", "general", "spice.categories must be"),
            ("address", "", "url, public_url, timeout, "),
            ("waiting_threads", -1, "spice.waiting_threads must be"),
        ):
            with self.subTest(name, value=value), self.assertLogs(level="ERROR") as logs:
                self.assertFalse(Host(**{name: value}).is_on)
                self.assertIn(said, logs.output[0])

    def test_searxngs_own_plugins_stay_unless_the_operator_chose_among_them(self):
        STORAGE.loaded.clear()
        Host(plugins=["spice_searxng.SpicePlugin", "another.Plugin"])
        self.assertEqual(STORAGE.loaded, [])
        Host()
        self.assertEqual(STORAGE.loaded, ["searx.plugins.a_filter.Plugin"])

    def test_a_public_address_takes_the_relays_place(self):
        host = Host(public_url="/spice/")
        self.assertEqual(host.search("echo a").all("script")[0]["src"], "/spice/dist/loader.js")
        self.assertEqual(host.browser.get("/spice-answers/all/dist/loader.js").status_code, 404)
