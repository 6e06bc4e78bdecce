"""JMH, with NumPy's samplers timed beside it."""

import functools
import json
import subprocess
from collections.abc import Callable

import numpy as np

from measure import TARGET, rate_row, row, seconds

COUNT = 10_000_000
RNG = np.random.default_rng(1)
# The parameters are those of the catalogue's examples, which VariateBenchmark uses.
NUMPY: dict[str, tuple[Callable[[int], object], float]] = {
    "normal": (RNG.standard_normal, 1.5),
    "exponential": (RNG.standard_exponential, 1),
    "gamma": (lambda n: RNG.standard_gamma(2.5, n), 2),
    "beta": (lambda n: RNG.beta(2, 5, n), 2),
    "poisson": (lambda n: RNG.poisson(4, n), 1),
    "binomial": (lambda n: RNG.binomial(20, 0.2, n), 1),
    "categorical": (lambda n: RNG.choice(4, n, p=[0.125, 0, 0.375, 0.5]), 1),
}


def numpy_rate(distribution: str) -> float:
    return COUNT / seconds(functools.partial(NUMPY[distribution][0], COUNT))


def jmh(benchmark: str) -> dict[str, float]:
    """Operations a second for each subject."""
    classpath = f"{TARGET}/classes:{TARGET}/test-classes:{(TARGET / 'test-classpath.txt').read_text()}"
    output = TARGET / "jmh.json"
    options = f"-f 1 -wi 3 -w 500ms -i 4 -r 500ms -foe true -rf json -rff {output}".split()
    subprocess.run(["java", "-cp", classpath, "org.openjdk.jmh.Main", benchmark, *options],
                   check=True, stdout=subprocess.DEVNULL)
    return {run["params"]["subject"]: run["primaryMetric"]["score"] for run in json.loads(output.read_text())}


def run() -> None:
    rates = jmh("GeneratorBenchmark")
    for ours in (subject for subject in rates if ":" not in subject):
        peers = {subject.split(":")[1]: rate for subject, rate in rates.items() if subject.startswith(f"{ours}:")}
        peers = peers or {"NumPy": COUNT / seconds(lambda: RNG.random(COUNT))}
        fastest = max(peers, key=lambda name: peers[name])
        rate_row(f"Fill, `{ours}`", rates[ours], fastest, peers[fastest], 4 if ours == "mrg32k3a" else 1)

    rates = jmh("VariateBenchmark")
    rate_row("`normal`", rates["normal"], "SSJ's inversion", rates["normal:ssj"], 4)
    for distribution, (_, target) in NUMPY.items():
        rate_row(f"`{distribution}`", rates[distribution], "NumPy", numpy_rate(distribution), target)

    for subject, rate in jmh("LatencyBenchmark").items():
        row(subject.capitalize(), f"{1e3 / rate:.2g} ms")
