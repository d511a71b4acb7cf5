"""What a page of results gets from a real Spice server."""

from unittest import TestCase

from host import Host
from searx.search.models import EngineRef

READER = {"headers": {"Accept-Language": "fr-FR"}, "environ_base": {"REMOTE_ADDR": "203.0.113.9"}}


class PageTest(TestCase):
    def setUp(self):
        self.host = Host()
        self.search = self.host.search

    def test_a_finished_answer_is_in_the_page_with_its_styles(self):
        page = self.search("echo hello")
        self.assertIn("Heard hello", page.text)
        self.assertEqual(page.all("spice-answers")[0]["query"], "echo hello")
        for address in (page.all("link")[0]["href"], page.all("script")[0]["src"]):
            with self.host.browser.get(address) as file:
                self.assertEqual(file.status_code, 200)

    def test_spaces_are_as_typed_though_searxng_squeezes_them(self):
        for typed in ("echo a  b ", "!web  echo a  b :de"):
            page = self.search("echo a b", form={"q": typed})
            self.assertIn("Heard a  b", page.text)
            self.assertEqual(page.all("spice-answers")[0]["query"], "echo a  b")

    def test_no_answer_adds_nothing(self):
        page = self.search("cats", own=["Meow"])
        self.assertEqual([tag for tag, _ in page.elements], ["div", "p", "p", "div"])

    def test_an_answer_that_needs_an_api_is_left_to_the_loader(self):
        page = self.search("tides oslo")
        self.assertEqual([len(page.all(tag)) for tag in ("spice-answers", "script", "link")], [1, 2, 0])

    def test_a_finished_answer_replaces_searxngs_own(self):
        page = self.search("echo hello", own=["hello"])
        self.assertFalse(page.has("own") or page.has("calculator"))

    def test_an_answer_that_may_fail_gives_way_to_searxngs_own(self):
        page = self.search("tides oslo", own=["High at noon"])
        self.assertTrue(page.has("own"))
        self.assertEqual(page.all("spice-answers"), [])

    def test_only_the_first_page_of_a_general_search_has_answers(self):
        plain = self.search("cats").html
        for other in (
            {"pageno": 2},
            {"engineref_list": [EngineRef("pictures", "images")]},
            {"engineref_list": [EngineRef("pictures", "none")]},
            {"external_bang": "w"},
            {"redirect_to_first_result": True},
            *({"form": {"format": name}} for name in ("csv", "rss")),
        ):
            with self.subTest(other):
                self.assertEqual(self.search("echo hello", **other).html, plain)

    def test_the_bang_of_a_general_engine_has_answers(self):
        page = self.search("echo hi", form={"q": "!web echo hi"}, engineref_list=[EngineRef("web", "none")])
        self.assertEqual(page.all("spice-answers")[0]["query"], "echo hi")

    def test_an_operator_may_choose_the_categories(self):
        page = Host(categories=["images"]).search("echo hi", engineref_list=[EngineRef("pictures", "images")])
        self.assertIn("Heard hi", page.text)

    def test_the_theme_follows_searxngs(self):
        for style, theme, shown in (
            ("light", "light", ""),
            ("dark", "dark", "dark-bg"),
            ("black", "dark", "dark-bg"),
            ("auto", "auto", "auto-bg"),
        ):
            with self.subTest(style):
                page = self.search("echo hello", cookie=f"simple_style={style}")
                self.assertEqual(page.all("spice-answers")[0]["theme"], theme)
                self.assertEqual(page.all("spice-bar")[0]["class"].partition(" ")[0], shown)

    def test_safe_search_follows_searxngs(self):
        self.assertEqual(self.search("rude", safesearch=0).all("spice-answers")[0]["safe-search"], "false")
        for level in (1, 2):
            self.assertEqual(self.search("rude", safesearch=level).all("spice-answers"), [])
            self.assertEqual(
                self.search("echo a", safesearch=level).all("spice-answers")[0]["safe-search"], "true"
            )

    def test_the_searchs_language_counts_before_the_browsers(self):
        self.assertIn("fr_FR at 203.0.113.9", self.search("whoami", sent=READER).text)
        self.assertIn("de_DE at 203.0.113.9", self.search("whoami", sent=READER, lang="de-DE").text)

    def test_the_loader_asks_for_the_same_reader(self):
        base = self.search("whoami", lang="de-DE").all("script")[0]["src"].removesuffix("/dist/loader.js")
        with self.host.browser.post(f"{base}/answers/stream", data={"q": "whoami"}, **READER) as reply:
            self.assertIn("de_DE at 203.0.113.9", reply.text)

    def test_the_bar_speaks_the_pages_language(self):
        labels = [
            self.search("echo a", cookie=f"locale={tag}").all("spice-bar")[0]["aria-label"]
            for tag in ("en", "de")
        ]
        self.assertNotEqual(*labels)

    def test_addresses_keep_the_base_path_and_filters(self):
        page = self.search("echo a", form={"safesearch": "1"}, sent={"base_url": "http://localhost/sx/"})
        self.assertEqual(page.all("script")[0]["src"], "/sx/spice-answers/all/dist/loader.js")
        self.assertIn(
            "/sx/search?safesearch=1&q=a%26b%20%22c%22", [link.get("href") for link in page.all("a")]
        )

    def test_with_post_a_link_to_a_search_is_a_button(self):
        page = self.search("echo a", cookie="method=POST", form={"language": "de"})
        form = page.all("form")[0]
        self.assertEqual((form["method"], form["action"]), ("post", "/search"))
        self.assertIn({"form": form["id"], "name": "q", "value": 'a&b "c"'}, page.all("button"))
        self.assertEqual(page.all("input"), [{"type": "hidden", "name": "language", "value": "de"}])
        self.assertEqual([link["href"] for link in page.all("a") if "href" in link], ["https://example.org/"])

    def test_the_query_stays_text(self):
        text = "\"'><img src=x> &amp; {{7*7}} \\1 é"
        page = self.search(f"echo {text}", cookie="method=POST")
        self.assertIn(f"Heard {text}", page.text)
        self.assertEqual(page.all("spice-answers")[0]["query"], f"echo {text}")
        self.assertEqual(page.all("img"), [])

    def test_too_long_a_query_is_no_fault(self):
        with self.assertNoLogs():
            self.assertEqual(self.search("echo " + "a" * 3000).all("spice-answers"), [])
