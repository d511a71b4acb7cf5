"""Puts Spice's answer in SearXNG's page, or in its JSON."""

from typing import TYPE_CHECKING, Any

from flask import Blueprint, Flask, Response, before_render_template, g
from searx import settings
from searx.plugins import STORAGE, Plugin, PluginCfg, PluginInfo
from searx.result_types import Answer
from searx.settings_loader import load_settings

from .asker import Asker, Asking
from .client import Client
from .log import Warnings
from .markup import insert, render
from .options import read_options
from .question import read_question, wants_answers
from .relay import Relay

if TYPE_CHECKING:
    from searx.extended_types import SXNG_Request
    from searx.search import SearchWithPlugins


def _keep_default_plugins() -> None:
    """A `plugins:` list replaces SearXNG's own. Adding only Spice must not cost an operator its filters."""
    listed = settings["plugins"]
    if len(listed) == 1:
        defaults, _ = load_settings(load_user_settings=False)
        STORAGE.load_settings({name: cfg for name, cfg in defaults["plugins"].items() if name not in listed})


class SpicePlugin(Plugin):
    id = "spice"

    def __init__(self, plg_cfg: PluginCfg) -> None:
        super().__init__(plg_cfg)
        self.info = PluginInfo(
            id=self.id,
            name="Instant answers",
            description="Shows answers from Spice above the results.",
            preference_section="general",
        )
        self._warn = Warnings(self.log)
        _keep_default_plugins()

    def init(self, app: Flask) -> bool:
        try:
            self._options = read_options(settings.get("spice"))
        except ValueError as error:
            self.log.error("Spice is off. In settings.yml, %s", error)
            return False
        client = Client(self._options.url)
        self._asker = Asker(client, self._options, self._warn)
        blueprint = Blueprint("spice", __name__, static_folder="static", url_prefix="/spice-answers")
        if not self._options.public_url:
            Relay(client, self._options.waiting_threads, self._warn).add_to(blueprint)
        app.register_blueprint(blueprint)
        before_render_template.connect(self._choose_answers, app)
        app.after_request(self._add_to_page)
        return True

    def pre_search(self, request: "SXNG_Request", search: "SearchWithPlugins") -> bool:
        if wants_answers(request, search.search_query, self._options):
            g.spice_asking = self._asker.start(read_question(request, search.search_query, self._options))
        return True

    def post_search(self, request: "SXNG_Request", search: "SearchWithPlugins") -> list[Answer]:
        asking: Asking | None = g.pop("spice_asking", None)
        answer = asking and self._asker.finish(asking)
        if not asking or not answer:
            return []
        if asking.question.is_json:
            return [Answer(answer=one.text, url=one.url) for one in answer.texts]
        g.spice_found = (asking.question, answer)
        # This one runs in the browser. The choice is this request's own, and is not saved.
        request.preferences.plugins.choices["calculator"] = False
        return []

    def _choose_answers(self, _: Flask, context: dict[str, Any], **__: object) -> None:
        """Runs just before the page is rendered, as other plugins may answer after our post_search."""
        if "spice_found" not in g:
            return
        question, answer = g.pop("spice_found")
        # An answer that needs an API may yet fail, so it gives way to one that is here.
        if context.get("answers") and not answer.html:
            return
        context["answers"] = []
        g.spice_markup = render(question, answer, is_relayed=not self._options.public_url)

    def _add_to_page(self, response: Response) -> Response:
        if "spice_markup" in g and response.status_code == 200:
            page = insert(response.get_data(as_text=True), g.pop("spice_markup"))
            if page is None:
                self._warn('The page has no <div id="results"> for answers. Spice needs the simple theme.')
            else:
                response.set_data(page)
        return response
