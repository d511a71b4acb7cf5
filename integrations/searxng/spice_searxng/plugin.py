"""Asks Spice while the engines search, and puts its answer in the page."""

from concurrent import futures
from dataclasses import dataclass
from time import monotonic
from typing import TYPE_CHECKING, Any

from flask import Blueprint, Flask, Response, before_render_template, g
from searx import settings
from searx.plugins import STORAGE, Plugin, PluginCfg, PluginInfo
from searx.settings_loader import load_settings

from .client import PATIENCE, Answer, Client, SpiceError
from .markup import insert, render
from .options import read_options
from .question import Question, read_question, wants_answers
from .relay import add_relay

if TYPE_CHECKING:
    from searx.extended_types import SXNG_Request
    from searx.search import SearchWithPlugins

SECONDS_BETWEEN_WARNINGS = 60


@dataclass(frozen=True)
class Asking:
    question: Question
    reply: futures.Future[Answer | None]
    deadline: float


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
        self._threads = futures.ThreadPoolExecutor(max_workers=16, thread_name_prefix="spice")
        self._next_warning = 0.0
        _keep_default_plugins()

    def init(self, app: Flask) -> bool:
        try:
            self._options = read_options(settings.get("spice"))
        except ValueError as error:
            self.log.error("Spice is off. In settings.yml, %s", error)
            return False
        self._client = Client(self._options.url)
        blueprint = Blueprint("spice", __name__, static_folder="static", url_prefix="/spice-answers")
        if not self._options.public_url:
            add_relay(blueprint, self._client)
        app.register_blueprint(blueprint)
        before_render_template.connect(self._choose_answers, app)
        app.after_request(self._add_to_page)
        return True

    def pre_search(self, request: "SXNG_Request", search: "SearchWithPlugins") -> bool:
        if wants_answers(request, search.search_query, self._options):
            question = read_question(request, search.search_query, self._options)
            reply = self._threads.submit(self._client.ask, question, max(PATIENCE, self._options.timeout))
            g.spice_asking = Asking(question, reply, monotonic() + self._options.timeout)
        return True

    def post_search(self, request: "SXNG_Request", search: "SearchWithPlugins") -> None:
        asking: Asking | None = g.pop("spice_asking", None)
        answer = asking and self._wait_for(asking)
        if asking and answer:
            g.spice_found = (asking.question, answer)
            # This one runs in the browser. The choice is this request's own, and is not saved.
            request.preferences.plugins.choices["calculator"] = False

    def _wait_for(self, asking: Asking) -> Answer | None:
        try:
            return asking.reply.result(max(0, asking.deadline - monotonic()))
        except futures.TimeoutError:
            asking.reply.cancel()
            self._warn(f"Spice took over {self._options.timeout} s. Check its load, or raise spice.timeout.")
        except SpiceError as error:
            self._warn(f"Spice failed at {self._options.url}: {error}. Check that it runs, and spice.url.")
        return None

    def _choose_answers(self, _: Flask, context: dict[str, Any], **__: object) -> None:
        """Runs just before the page is rendered, as other plugins may answer after our post_search."""
        if "spice_found" not in g:
            return
        question, answer = g.pop("spice_found")
        # An answer that needs an API may yet fail, so it gives way to one that is here.
        if context.get("answers") and not answer.html:
            return
        context["answers"] = []
        g.spice_markup = render(question, answer)

    def _add_to_page(self, response: Response) -> Response:
        if "spice_markup" in g and response.status_code == 200:
            page = insert(response.get_data(as_text=True), g.pop("spice_markup"))
            if page is None:
                self._warn('The page has no <div id="results"> for answers. Spice needs the simple theme.')
            else:
                response.set_data(page)
        return response

    def _warn(self, message: str) -> None:
        if monotonic() >= self._next_warning:
            self._next_warning = monotonic() + SECONDS_BETWEEN_WARNINGS
            self.log.warning(message)
