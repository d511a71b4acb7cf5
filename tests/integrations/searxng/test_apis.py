"""Answers that the server draws from an API's reply, in a page and in JSON."""

import json
from unittest import TestCase

from flask import g
from host import Host

AS_JSON = {"format": "json"}


def let_the_api_reply():
    g.spice_asking.found.result().later.result()


class PageTest(TestCase):
    def test_an_apis_answer_is_in_the_page_and_replaces_searxngs_own(self):
        page = Host().search("swell oslo", own=["Calm"])
        self.assertIn("Swell at oslo", page.text)
        self.assertEqual(len(page.all("link")), 1)
        self.assertFalse(page.has("own"))

    def test_a_reply_that_comes_while_the_engines_search_is_used_after_the_deadline(self):
        self.assertIn(
            "Swell at bergen", Host(api_timeout=0).search("swell bergen", engines=let_the_api_reply).text
        )

    def test_a_slow_api_is_left_to_the_loader_and_is_no_fault(self):
        with self.assertNoLogs():
            page = Host(api_timeout=0).search("swell slow")
        self.assertEqual([len(page.all(tag)) for tag in ("spice-answers", "spice-bar")], [1, 0])

    def test_a_slow_api_costs_no_other_answer(self):
        self.assertIn("Heard swell slow", Host(api_timeout=0).search("echo swell slow").text)

    def test_an_api_that_fails_gives_way_to_searxngs_own(self):
        page = Host().search("swell down", own=["Calm"])
        self.assertTrue(page.has("own"))
        self.assertEqual(page.all("spice-answers"), [])

    def test_a_widget_can_ask_for_another_query(self):
        fields = {"q": "swell oslo", "only": "swell", "wait": 10_000}
        with Host().browser.post("/spice-answers/all/answers.json", data=fields) as reply:
            self.assertIn("Swell at oslo", reply.text)


class JsonTest(TestCase):
    def answers(self, query, **options):
        return json.loads(Host(**options).search(query, form=AS_JSON).html)["answers"]

    def test_an_answer_is_text_with_its_sources_address(self):
        self.assertEqual(
            self.answers("swell oslo"), [{"answer": "Swell at oslo", "url": "https://buoys.example/"}]
        )
        self.assertIn("Heard <b>&", self.answers("echo <b>&")[0]["answer"])

    def test_what_only_a_browser_can_draw_is_left_out(self):
        self.assertEqual([self.answers(query) for query in ("cats", "tides oslo")], [[], []])

    def test_a_slow_api_costs_no_other_answer(self):
        [answer] = self.answers("echo swell slow", api_timeout=0)
        self.assertIn("Heard swell slow", answer["answer"])
