"""Runs a program in 512 MB of address space, and with little processor time."""

import functools
import resource
import socket
import subprocess
import threading
from contextlib import contextmanager, suppress

from private_cups import BUILD
from support.programs import filter_command, queue_environment

MB = 1 << 20


@functools.cache
def is_sanitized():
    return b"__asan_init" in (BUILD / "filters/rastertoplaten").read_bytes()


def run_confined(command, data=b"", seconds=30, **more):
    def confine():
        # AddressSanitizer reserves terabytes.
        if not is_sanitized():
            resource.setrlimit(resource.RLIMIT_AS, (512 * MB, 512 * MB))
        resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds + 5))

    source = {"input": data} if isinstance(data, bytes) else {"stdin": data}
    return subprocess.run(command, stderr=subprocess.PIPE, preexec_fn=confine, timeout=120,
                          **{"stdout": subprocess.PIPE, **source, **more})


def confined_filter(name, model, data, options="", copies=1, **more):
    return run_confined(filter_command(options, copies, name=name), data,
                        env=queue_environment(model), **more)


def backend_command(uri):
    return [BUILD / "backends" / uri.partition(":")[0], *filter_command()[1:]]


@contextmanager
def endless(start, piece):
    """A pipe that gives `start`, and then `piece` for as long as it is read."""
    ours, theirs = socket.socketpair()

    def write():
        with suppress(OSError):
            ours.sendall(start)
            block = piece * (65536 // len(piece) + 1)
            while True:
                ours.sendall(block)

    writer = threading.Thread(target=write)
    with ours:
        with theirs:
            writer.start()
            yield theirs
        writer.join()


@contextmanager
def mock_printer(talk=b""):
    """A printer on loopback that repeats `talk` without end. Gives its URI and what it receives."""
    received = bytearray()
    with socket.create_server(("127.0.0.1", 0)) as server:
        # One of loopback's own segments fills the backend's buffer, and waits for a late ACK.
        server.setsockopt(socket.IPPROTO_TCP, socket.TCP_MAXSEG, 8192)

        def chatter(connection):
            with suppress(OSError):
                while talk:
                    connection.sendall(talk)

        def serve():
            with suppress(OSError), server.accept()[0] as connection:
                threading.Thread(target=chatter, args=[connection], daemon=True).start()
                while piece := connection.recv(MB):
                    received.extend(piece[:MB - len(received)])
                connection.shutdown(socket.SHUT_RDWR)

        thread = threading.Thread(target=serve, daemon=True)
        thread.start()
        # Port 161 is not ours.
        yield f"platen-tcp://127.0.0.1:{server.getsockname()[1]}/?snmp=false", received
        thread.join(1)
