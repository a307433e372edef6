"""Other programs that find recurrences. Each gives an order, and the time of its one call."""

import subprocess
import time
from pathlib import Path

import flint
import sympy

Timed = tuple[int, float]


def sympy_recurrence(terms: list[int]) -> Timed:
    sympy.core.cache.clear_cache()
    sequence = sympy.SeqPer(terms, (sympy.Symbol("n"), 0, len(terms) - 1))
    start = time.perf_counter()
    signature = sequence.find_linear_recurrence(len(terms))
    return len(signature), time.perf_counter() - start


def pari_pade(terms: list[int]) -> Timed:
    program = (
        f"s = Ser({terms}, x, {len(terms)}); t = getwalltime(); r = bestapprPade(s);"
        't = getwalltime() - t; print(poldegree(denominator(r)), " ", t / 1000.)'
    )
    return _order_and_seconds(["gp", "-q", "-f", "-s", "1G"], program)


def flint_minpoly(terms: list[int], modulus: int) -> Timed:
    ring = flint.fmpz_mod_poly_ctx(modulus)
    start = time.perf_counter()
    minimal = ring.minpoly(terms)
    return minimal.degree(), time.perf_counter() - start


def ntl_minpolyseq(terms: list[int], modulus: int, folder: Path) -> Timed:
    program = folder / "ntl"
    if not program.exists():
        source = Path(__file__).with_name("ntl.cpp")
        subprocess.run(["g++", "-O2", "-march=native", source, "-o", program, "-lntl"], check=True)
    return _order_and_seconds([str(program)], " ".join(map(str, [modulus, *terms])))


def ntl_process(terms: list[int], modulus: int, folder: Path) -> Timed:
    """The whole process around that call, which must have been made before."""
    text = " ".join(map(str, [modulus, *terms]))
    start = time.perf_counter()
    order, _ = _order_and_seconds([str(folder / "ntl")], text)
    return order, time.perf_counter() - start


def _order_and_seconds(command: list[str], text: str) -> Timed:
    done = subprocess.run(command, input=text, capture_output=True, text=True, check=True)
    order, seconds = done.stdout.split()
    return int(order), float(seconds)
