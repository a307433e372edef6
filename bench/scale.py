"""Time and memory at the usual size, and at ten times that."""

import statistics
import subprocess
import time
from pathlib import Path

import streams


def measure(command: list[str], folder: Path, runs: int = 7) -> tuple[float, float]:
    """The median seconds, and the peak megabytes."""
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        subprocess.run(command, stdout=subprocess.DEVNULL, check=True)
        times.append(time.perf_counter() - start)
    peak = folder / "peak"
    subprocess.run(["time", "-f%M", "-o", peak, *command], stdout=subprocess.DEVNULL, check=True)
    return statistics.median(times), int(peak.read_text()) / 1024


def report(binary: str, folder: Path) -> None:
    print("| Work | Time | Memory | Size of the input and the JSON |\n|---|--:|--:|--:|")
    orders = [streams.write_list(folder / f"{n}.txt", streams.integer_stream(n)) for n in (10, 100)]
    b_files = [
        streams.write_b_file(folder / f"b{n}.txt", streams.ways_to_pay(n))
        for n in (10_000, 100_000)
    ]
    for work, paths in (("order 10 → 100", orders), ("b-file of 10,000 → 100,000 terms", b_files)):
        for command in ("learn", "solve"):
            commands = [[binary, command, path, "--format", "json"] for path in paths]
            (fast, small), (slow, large) = (measure(each, folder) for each in commands)
            sizes = [
                Path(path).stat().st_size + len(subprocess.check_output(each))
                for path, each in zip(paths, commands, strict=True)
            ]
            times = f"{fast * 1000:.1f} → {slow * 1000:.1f} ms ({slow / fast:.0f}×)"
            memory = f"{small:.0f} → {large:.0f} MB ({large / small:.1f}×)"
            print(f"| {command}, {work} | {times} | {memory} | {sizes[1] / sizes[0]:.0f}× |")
