"""A search site that calls the plugin as SearXNG does, and a reader's view of its pages."""

import os
from html.parser import HTMLParser

from flask import Flask, render_template_string, request
from searx import settings
from searx.extended_types import Preferences
from searx.plugins import PluginCfg
from searx.search import SearchWithPlugins
from searx.search.models import SearchQuery
from spice_searxng import SpicePlugin

PAGE = """<div id="results" class="">{% for answer in answers %}<p id="own">{{ answer }}</p>{% endfor %}
{% if calculator %}<p id="calculator"></p>{% endif %}<div id="urls"></div></div>"""


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.html, self.elements, self.text = html, [], ""
        self.feed(html)

    def handle_starttag(self, tag, attrs):
        self.elements.append((tag, dict(attrs)))

    def handle_data(self, data):
        self.text += data

    def all(self, name):
        return [attributes for tag, attributes in self.elements if tag == name]

    def has(self, id):
        return any(attributes.get("id") == id for _, attributes in self.elements)


class Host:
    def __init__(self, plugins=("spice_searxng.SpicePlugin",), template=PAGE, **options):
        # The timeout is long, so that a busy machine loses no answer.
        spice = {"url": os.environ["SPICE_TEST_URL"], "timeout": 10, "api_timeout": 10, **options}
        settings.update(plugins=dict.fromkeys(plugins, {"active": True}), spice=spice)
        self.template = template
        self.forms_read = []
        self.app = Flask(__name__)
        self.app.testing = True
        self.app.before_request(self._read_preferences)
        self.app.add_url_rule("/search", "search", self._search, methods=["POST"])
        self.plugin = SpicePlugin(PluginCfg(active=True))
        self.is_on = self.plugin.init(self.app)
        self.browser = self.app.test_client(use_cookies=False)

    def _read_preferences(self):
        self.forms_read.append(dict(request.form))
        request.preferences = Preferences(dict(request.cookies))

    def _search(self):
        return self.respond(self._query, self._own, self._run_engines)

    def respond(self, query, own=(), run_engines=lambda: None):
        search = SearchWithPlugins(query)
        assert self.plugin.pre_search(request, search)
        run_engines()
        added = self.plugin.post_search(request, search)
        if request.form.get("format") == "json":
            return {"answers": added}
        assert not added
        calculator = request.preferences.plugins.choices["calculator"]
        return render_template_string(self.template, answers=own, calculator=calculator)

    def search(self, query, own=(), cookie="", form=None, sent=None, engines=lambda: None, **fields):
        """`own` are SearXNG's answers, `sent` is more of the request, and `fields` are the parsed query's."""
        self._query, self._own, self._run_engines = SearchQuery(query, **fields), own, engines
        sent = {**(sent or {})}
        headers = {"Cookie": cookie, **sent.pop("headers", {})}
        return Page(self.browser.post("/search", data=form, headers=headers, **sent).text)
