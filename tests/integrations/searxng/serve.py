"""Serves the stand-in site as SearXNG's container would: from four threads, and with no referrer."""

import sys
from concurrent.futures import ThreadPoolExecutor
from wsgiref.simple_server import WSGIRequestHandler, WSGIServer

from flask import request
from host import PAGE, Host
from searx.search.models import SearchQuery

HEAD = '<!doctype html><meta name="referrer" content="no-referrer"><link rel="icon" href="data:,">'


class Server(WSGIServer):
    request_queue_size = 128
    threads = ThreadPoolExecutor(4)

    def process_request(self, request, address):
        self.threads.submit(super().process_request, request, address)


class Handler(WSGIRequestHandler):
    def log_message(self, *_):
        pass


host = Host(template=HEAD + PAGE, api_timeout=0)
host.app.add_url_rule("/", "page", lambda: host.respond(SearchQuery(request.args["q"])))
server = Server(("127.0.0.1", 0), Handler)
server.set_app(host.app)
sys.stdout.write(f"http://127.0.0.1:{server.server_port}\n")
sys.stdout.flush()
server.serve_forever()
