"""What a browser can ask of Spice through SearXNG."""

from functools import partial
from time import sleep
from unittest import TestCase
from unittest.mock import patch

from fake_spice import FakeSpice
from host import Host

BASE = "/spice-answers/all"
COMES_BACK = {"Prefer": "respond-async"}


def when_ready(ask, *address):
    while (reply := ask(*address, headers=COMES_BACK, buffered=True)).status_code == 202:
        sleep(0.01)
    return reply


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

    def test_only_a_picture_keeps_its_referrer(self):
        spice = FakeSpice(self)
        browser = Host(url=spice.url).browser
        for path in ("iu/?u=a", "js/spice/tides/oslo", "tides.js"):
            browser.get(f"{BASE}/{path}", headers={"Referer": "https://search.example/"}).close()
        referrers = [headers["Referer"] for _, _, headers, _ in spice.requests]
        self.assertEqual(referrers, ["https://search.example/", None, None])

    def test_a_server_that_is_down_is_a_bad_gateway_each_time_and_logged_once(self):
        spice = FakeSpice(self)
        spice.stop()
        for threads in (1, 0):
            browser = Host(url=spice.url, waiting_threads=threads).browser
            with self.assertLogs() as logs:
                replies = [when_ready(browser.post, f"{BASE}/answers/stream") for _ in range(3)]
            self.assertEqual([reply.status_code for reply in replies], [502] * 3)
            self.assertEqual(len(logs.output), 1)


class SlowApiTest(TestCase):
    """The test has one thread, so a request that waited for the stuck server would never return."""

    def setUp(self):
        self.spice = FakeSpice(self, body=b"plan\n", is_stuck=True)
        self.browser = Host(url=self.spice.url).browser
        self.waiting = self.browser.post(f"{BASE}/answers/stream", data={"q": "first"}, headers=COMES_BACK)
        self.addCleanup(self.waiting.close)

    def test_one_request_waits_and_gets_each_line_at_once(self):
        self.assertEqual(next(self.waiting.iter_encoded()), b"plan\n")
        self.waiting.close()
        with self.browser.post(f"{BASE}/answers/stream", headers=COMES_BACK) as later:
            self.assertEqual(later.status_code, 200)

    def test_the_others_come_back_for_their_replies_and_spice_is_asked_once(self):
        asks = [partial(self.browser.post, f"{BASE}/answers/stream", data={"q": n}) for n in range(6)]
        asks += [partial(self.browser.get, f"{BASE}/{path}") for path in ("js/spice/a/b", "iu/?u=c")]
        self.assertEqual({ask(headers=COMES_BACK).status_code for ask in asks * 2}, {202})
        self.spice.released.set()
        self.assertEqual([when_ready(ask).text for ask in asks], ["plan\n"] * 8)
        self.assertEqual(len(self.spice.requests), 9)

    def test_a_reply_goes_only_to_the_reader_who_asked(self):
        self.spice.released.set()
        readers = ("192.0.2.1", "192.0.2.2")
        asks = [
            partial(self.browser.post, f"{BASE}/answers/stream", environ_base={"REMOTE_ADDR": reader})
            for reader in readers
        ]
        asks[0](headers=COMES_BACK).close()
        when_ready(asks[1])
        self.assertIn(readers[1], [headers["X-Forwarded-For"] for _, _, headers, _ in self.spice.requests])

    def test_head_says_when_a_picture_is_ready_and_leaves_it_there(self):
        address = f"{BASE}/iu/?u=a"
        self.assertEqual(
            [ask(address).status_code for ask in (self.browser.get, self.browser.head)], [202] * 2
        )
        self.spice.released.set()
        self.assertEqual(when_ready(self.browser.head, address).status_code, 200)
        with self.browser.get(address) as picture:
            self.assertEqual((picture.text, len(self.spice.requests)), ("plan\n", 2))

    @patch("spice_searxng.relay.REDIRECT_PAUSE", 0)
    def test_a_plugins_own_request_is_redirected_to_itself_and_a_refusal_is_logged(self):
        address = f"{BASE}/js/spice/secret/%40a%2Fb?c=d"
        with self.assertLogs() as logs:
            replies = [self.browser.get(address, base_url="http://localhost/sx/") for _ in range(16)]
        self.assertEqual([reply.status_code for reply in replies], [307] * 15 + [503])
        self.assertEqual(replies[0].location, f"/sx{address}")
        self.assertIn("spice.waiting_threads", logs.output[0])
        self.assertNotIn("secret", logs.output[0])

    @patch("spice_searxng.errands.MOST_ERRANDS", 2)
    def test_too_many_are_refused_and_logged_until_some_are_abandoned(self):
        with self.assertLogs() as logs:
            statuses = [self.browser.get(f"{BASE}/iu/?u={n}").status_code for n in range(3)]
        self.assertEqual(statuses, [202, 202, 503])
        self.assertIn("Too many", logs.output[0])
        self.spice.released.set()
        when_ready(self.browser.head, f"{BASE}/iu/?u=0")
        with patch("spice_searxng.errands.ABANDONED_AFTER", -1):
            self.assertNotEqual(self.browser.get(f"{BASE}/iu/?u=2").status_code, 503)
