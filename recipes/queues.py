"""Compares two designs of a queue, with independent and with common random numbers. It needs only Python."""

import json
import os
import statistics
from urllib.request import Request, urlopen

URL = os.environ.get("SEEDSTREAM_URL", "http://127.0.0.1:8080")
CUSTOMERS = 500
REPLICATIONS = 100
# The tellers needed, and each one's mean time for a customer. Customers come once a minute.
ONE_QUICK_TELLER = (1, 0.8)
TWO_SLOW_TELLERS = (2, 1.6)


def create(name: str, seed: int) -> None:
    body = json.dumps({"name": name, "algorithm": "mrg32k3a", "seed": seed}).encode()
    urlopen(Request(f"{URL}/v1/streams", body, {"Content-Type": "application/json"})).close()


def times(stream: str, substream: int, mean: float) -> list[float]:
    query = f"substream={substream}&count={CUSTOMERS}&distribution=exponential&mean={mean}"
    with urlopen(f"{URL}/v1/streams/{stream}/values?{query}") as response:
        return list(json.load(response)["values"])


def mean_stay(design: tuple[int, float], substream: int) -> float:
    tellers, mean_service = design
    free_at = [0.0] * tellers
    now = total = 0.0
    for gap, service in zip(times("queue-arrivals", substream, 1), times("queue-service", substream, mean_service)):
        now += gap
        free_at.sort()
        free_at[0] = max(now, free_at[0]) + service
        total += free_at[0] - now
    return total / CUSTOMERS


def compare(label: str, offset: int) -> float:
    """Prints the difference between the designs, and gives its variance. An offset of 0 makes the numbers common."""
    differences = [mean_stay(TWO_SLOW_TELLERS, replication + offset) - mean_stay(ONE_QUICK_TELLER, replication)
                   for replication in range(REPLICATIONS)]
    variance = statistics.variance(differences)
    margin = 1.98 * (variance / REPLICATIONS) ** 0.5
    print(f"{label}: two slow tellers add {statistics.mean(differences):.2f} ± {margin:.2f} minutes")
    return variance


create("queue-arrivals", 0)
create("queue-service", 1)
independent = compare("Independent numbers", REPLICATIONS)
common = compare("Common numbers", 0)
print(f"Common random numbers saved {1 - common / independent:.1%} of the variance.")
