"""The running service on loopback, against nginx, Jackson, NumPy and SciPy."""

import contextlib
import functools
import json
import re
import statistics
import subprocess
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np
from scipy import stats  # type: ignore[import]

from in_process import numpy_rate
from measure import TARGET, free_port, rate_row, row, seconds, serving

BULK = 100_000_000
TEXT = 10_000_000
SAMPLE = 5_000_000


def curl(*arguments: str) -> Callable[[], object]:
    command = ["curl", "-sSf", "--noproxy", "*", "-o", "/dev/null", *arguments]
    return functools.partial(subprocess.run, command, check=True)


@contextlib.contextmanager
def spring(folder: Path, empty: bool = False) -> Iterator[tuple[str, float]]:
    """The service, or the empty application, from the same unpacked libraries. Gives its URL and its time to start."""
    unpacked = folder / "unpacked"
    if not unpacked.exists():
        extract = ["-Djarmode=tools", "-jar", f"{TARGET}/seedstream.jar", "extract", "--destination", str(unpacked)]
        subprocess.run(["java", *extract], check=True)
    port = free_port()
    ours = ["-jar", f"{unpacked}/seedstream.jar", f"--seedstream.data-dir={folder}/data"]
    peer = ["-cp", f"{TARGET}/test-classes:{unpacked}/lib/*", "peers.EmptyApplication", "--server.address=127.0.0.1",
            f"--spring.datasource.url=jdbc:sqlite:{folder}/empty.db"]
    url = f"http://127.0.0.1:{port}"
    with serving(["java", *(peer if empty else ours), f"--server.port={port}"], f"{url}/actuator/health") as start:
        yield url, start


def nginx_seconds(folder: Path) -> float:
    np.random.default_rng(1).random(BULK).tofile(folder / "values.bin")
    folder.chmod(0o755)
    port = free_port()
    paths = "".join(f"{kind}_temp_path {folder};" for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi"))
    server = f"server {{ listen 127.0.0.1:{port}; root {folder}; }}"
    (folder / "nginx.conf").write_text(f"daemon off; master_process off; pid {folder}/nginx.pid; events {{}}"
                                       f"http {{ sendfile on; access_log off; {paths} {server} }}")
    url = f"http://127.0.0.1:{port}/values.bin"
    with serving(["nginx", "-e", "stderr", "-c", f"{folder}/nginx.conf"], url):
        return seconds(curl(url))


def bulk(url: str, folder: Path) -> None:
    def rate(query: str, count: int) -> float:
        return count / seconds(curl(f"{url}/v1/streams/s0/values?count={count}&{query}"))

    uniforms = rate("format=binary", BULK)
    rate_row("10^8 uniforms, `binary`, to curl", uniforms, "nginx", BULK / nginx_seconds(folder), 0.9)
    for name, query, target in ("normal", "", 1), ("gamma", "&shape=2.5", 1.5):
        ours = rate(f"format=binary&distribution={name}{query}", BULK)
        rate_row(f"`{name}`, `binary`, to curl", ours, "NumPy in process", numpy_rate(name), target)
    with spring(folder, empty=True) as (peer, _):
        jackson = TEXT / seconds(curl(f"{peer}/doubles?count={TEXT}"))
    for name in "json", "csv":
        rate_row(f"`{name}` output", rate(f"format={name}", TEXT), "a Jackson `double[]` route", jackson, 3)
    # Back to back, since the machine's speed drifts from one minute to the next.
    growth = 10 * rate("format=binary", BULK) / rate("format=binary", 10 * BULK)
    row("A draw 10 times the size", "10^9 values", "10^8", growth, 12, True)


def requests_a_second(url: str, script: Path | None, duration: int) -> float:
    command = ["wrk", "-t1", "-c64", f"-d{duration}s", *(["-s", str(script)] if script else []), url]
    report = subprocess.run(command, check=True, capture_output=True, text=True).stdout
    if "Non-2xx" in report:
        raise RuntimeError(report)
    return float(re.findall(r"Requests/sec:\s*([\d.]+)", report)[0])


def draws(url: str, folder: Path) -> None:
    liveness = f"{url}/actuator/health/liveness"
    for streams in 1, 1000:
        script = folder / "draws.lua"
        script.write_text(f"""local turn, all = 0, {{}}
            function init() for i = 1, {streams} do all[i] = wrk.format("POST", "/v1/streams/s" .. (i - 1) .. "/draws",
                {{["Content-Type"] = "application/json"}}, '{{"count":10}}') end end
            function request() turn = turn + 1; return all[turn % {streams} + 1] end""")
        # On two cores the JIT needs about this long beside the load.
        requests_a_second(url, script, 40 if streams == 1 else 15)
        requests_a_second(liveness, None, 15 if streams == 1 else 1)
        ours, peer = requests_a_second(url, script, 10), requests_a_second(liveness, None, 10)
        row(f"Durable draws, {streams} stream(s)", f"{ours:.0f}/s", f"liveness: {peer:.0f}/s", ours / peer, 0.5)


def uploads(url: str, folder: Path) -> None:
    def upload(values: "np.typing.NDArray[np.float64]", binary: bool) -> float:
        if binary:
            values.tofile(folder / "sample")
        else:
            np.savetxt(folder / "sample", values, fmt="%.17g")
        query = "?input=float64" if binary else ""
        return seconds(curl("-X", "POST", "-T", f"{folder}/sample", f"{url}/v1/tests/kolmogorov-smirnov{query}"))

    values = np.random.default_rng(1).random(SAMPLE)
    for binary in True, False:
        ours = upload(values, binary)
        peer = seconds(lambda: stats.kstest(values if binary else np.loadtxt(folder / "sample"), "uniform"), 1, 3)
        name = "binary" if binary else "text"
        row(f"Upload and KS test, 5 million, {name}", f"{ours:.2f} s", f"SciPy: {peer:.2f} s", peer / ours, 2)
        row(f"An upload 10 times the size, {name}", "5 million", "500,000",
            ours / upload(values[:SAMPLE // 10], binary), 12, True)


def batteries(url: str) -> None:
    def timed(path: str, source: dict[str, object]) -> float:
        return seconds(curl("-d", json.dumps({"source": source}), f"{url}/v1/{path}"), 2, 3)

    small, large = (timed("tests/kolmogorov-smirnov", {"stream": "s0", "count": n}) for n in (SAMPLE, 10 * SAMPLE))
    row("A KS test 10 times the size", "50 million", "5 million", large / small, 12, True)
    for battery, algorithm in ("smallcrush", "mt19937-r"), ("smallcrush", "mrg32k3a"), ("nist", "pcg64"):
        time = timed(f"batteries/{battery}", {"definition": {"algorithm": algorithm, "seed": 1}})
        row(f"`{battery}` on `{algorithm}`", f"{time:.2f} s")


def run(folder: Path) -> None:
    with spring(folder) as (url, _):
        for i in range(1000):
            curl("-H", "Content-Type: application/json", "-d", f'{{"name":"s{i}","seed":{i}}}', f"{url}/v1/streams")()
        bulk(url, folder)
        draws(url, folder)
        uploads(url, folder)
        batteries(url)


def start_up(folder: Path) -> None:
    def start(empty: bool) -> float:
        with spring(folder, empty) as (_, time):
            return time

    pairs = [(start(False), start(True)) for _ in range(5)]
    ours, peer = (statistics.median(times) for times in zip(*pairs))
    row("Start to healthy", f"{ours:.1f} s", f"an empty application: {peer:.1f} s", ours / peer, 1.2, True)
