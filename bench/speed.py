"""Our whole process against each peer's one call, on the same terms."""

import json
import statistics
import subprocess
import time
from collections.abc import Callable
from pathlib import Path

import peers
import streams

PRIME = 998244353
Timer = Callable[[], peers.Timed]


def ours(command: list[str], output: Path) -> peers.Timed:
    with output.open("wb") as file:
        start = time.perf_counter()
        subprocess.run([*command, "--format", "json"], stdout=file, check=False)
        taken = time.perf_counter() - start
    return json.loads(output.read_bytes())["order"], taken


def medians(ours: Timer, peer: Timer) -> list[peers.Timed]:
    """The two take turns, so that both meet the same load. The quicker, the more turns."""
    first = peer()
    count = 3 if first[1] > 1 else 21 if first[1] > 0.05 else 2001
    turns = [(ours(), peer()) for _ in range(count)]
    sides = zip(*turns, strict=True)
    return [(side[0][0], statistics.median(seconds for _, seconds in side)) for side in sides]


def report(binary: str, folder: Path) -> None:
    def row(work: str, terms: list[int], name: str, peer: Timer) -> None:
        command, field = work.split(", ")[:2]
        path = streams.write_list(folder / "terms.txt", terms)
        timed = medians(
            lambda: ours([binary, command, path, "--field", field], folder / "out"), peer
        )
        (order, seconds), (peer_order, peer_seconds) = timed
        if order != peer_order:
            raise SystemExit(f"{work}: we find order {order}, and {name} finds {peer_order}")
        times = f"{seconds * 1000:,.1f} ms | {name} | {peer_seconds * 1000:,.1f} ms"
        print(f"| {work} | {times} | {peer_seconds / seconds:.3g}× |", flush=True)

    print("| Work | Ours | Peer | Its time | Ratio |\n|---|--:|---|--:|--:|")
    small, large = streams.integer_stream(30), streams.integer_stream(400)
    residues, bits = streams.random_residues(20_000, PRIME), streams.random_residues(20_000, 2)
    modular = f"solve, GF({PRIME}), 20,000 terms"
    row("learn, Q, order 30", small, "SymPy", lambda: peers.sympy_recurrence(small))
    row("solve, Q, order 400", large, "PARI/GP", lambda: peers.pari_pade(large))
    row(modular, residues, "FLINT", lambda: peers.flint_minpoly(residues, PRIME))
    row(modular, residues, "NTL", lambda: peers.ntl_minpolyseq(residues, PRIME, folder))
    longer = streams.random_residues(40_000, PRIME)
    largest = f"solve, GF({PRIME}), 40,000 terms"
    row(largest, longer, "NTL, whole process", lambda: peers.ntl_process(longer, PRIME, folder))
    binary_field = "solve, GF(2), 20,000 bits"
    row(binary_field, bits, "NTL", lambda: peers.ntl_minpolyseq(bits, 2, folder))
    row(binary_field, bits, "NTL, whole process", lambda: peers.ntl_process(bits, 2, folder))
