"""A server on loopback that answers as it is told, for what a real Spice will not do on demand."""

from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Event, Thread


class FakeSpice:
    def __init__(self, test, status=200, body=b'{"answers": []}', is_stuck=False):
        self.requests = []
        self.asked, self.released = Event(), Event()
        fake = self

        class Handler(BaseHTTPRequestHandler):
            def do_GET(self):
                sent = self.rfile.read(int(self.headers.get("Content-Length", 0)))
                fake.requests.append((self.command, self.path, self.headers, sent))
                fake.asked.set()
                self.send_response(status)
                self.end_headers()
                self.wfile.write(body)
                if is_stuck:
                    fake.released.wait()

            do_POST = do_GET

            def log_message(self, *_):
                pass

        self.server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        self.url = f"http://127.0.0.1:{self.server.server_port}"
        Thread(target=self.server.serve_forever, args=[0.01], daemon=True).start()
        test.addCleanup(self.stop)

    def stop(self):
        self.released.set()
        self.server.shutdown()
        self.server.server_close()
