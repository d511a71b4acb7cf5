"""What a browser can ask of Spice through SearXNG."""

from unittest import TestCase

from fake_spice import FakeSpice
from host import Host

BASE = "/spice-answers/all"


class RelayTest(TestCase):
    def test_files_keep_their_compression_and_caching(self):
        browser, address = Host().browser, f"{BASE}/dist/spice.css"
        with browser.get(address, headers={"Accept-Encoding": "gzip"}) as file:
            self.assertEqual((file.mimetype, file.content_encoding), ("text/css", "gzip"))
            self.assertGreater(file.cache_control.max_age, 0)
            self.assertEqual(len(file.data), file.content_length)
        with browser.get(address, headers={"If-None-Match": file.headers["ETag"]}) as again:
            self.assertEqual(again.status_code, 304)

    def test_a_request_goes_on_as_written_but_for_its_cookies(self):
        spice = FakeSpice(self)
        browser = Host(url=spice.url).browser
        for path in (
            "/js/spice/npm/%40a%2Fb//c",
            "/iu/?u=https%3A%2F%2Fa.example%2Fb+c&f=1",
            "/tides.js?v=1",
        ):
            browser.get(BASE + path, headers={"Cookie": "locale=en", "X-Forwarded-For": "192.0.2.1"}).close()
            _, asked, headers, _ = spice.requests.pop()
            self.assertEqual(
                (asked, headers["Cookie"], headers["X-Forwarded-For"]), (path, None, "127.0.0.1")
            )

    def test_searxng_does_not_read_the_loaders_form_as_preferences(self):
        spice = FakeSpice(self)
        host = Host(url=spice.url)
        host.browser.post(f"{BASE}/answers/stream", data={"theme": "dark"}).close()
        self.assertEqual((host.forms_read, spice.requests[0][3]), ([{}], b"theme=dark"))

    def test_only_what_readers_need_is_passed_on(self):
        spice = FakeSpice(self)
        browser = Host(url=spice.url).browser
        for path in (
            "metrics",
            "%6detrics",
            "healthz",
            "answers.html",
            "dist/../metrics",
            "dist/%2e%2e/metrics",
        ):
            self.assertEqual(browser.get(f"{BASE}/{path}").status_code, 404, path)
        self.assertEqual(browser.get("/spice-answers/a%0Ab/dist/loader.js").status_code, 404)
        self.assertEqual(browser.post(f"{BASE}/answers/stream", data={"q": "a" * 70_000}).status_code, 413)
        self.assertEqual(spice.requests, [])

    def test_slow_apis_hold_few_threads_and_each_line_goes_out_at_once(self):
        browser = Host(url=FakeSpice(self, body=b"plan\n", is_stuck=True).url).browser
        first, second, third = [browser.post(f"{BASE}/answers/stream") for _ in range(3)]
        self.assertEqual(next(first.iter_encoded()), b"plan\n")
        self.assertEqual((second.status_code, third.status_code), (200, 503))
        first.close()
        second.close()
        with browser.post(f"{BASE}/answers/stream") as later:
            self.assertEqual(later.status_code, 200)

    def test_a_server_that_is_down_is_a_bad_gateway_each_time(self):
        spice = FakeSpice(self)
        spice.stop()
        browser = Host(url=spice.url).browser
        self.assertEqual([browser.post(f"{BASE}/answers/stream").status_code for _ in range(3)], [502] * 3)
