"""Reads a modulus and terms; prints their order by FLINT, and the seconds that its call took."""

import sys
import time

import flint

modulus, *terms = (int(word) for word in sys.stdin.read().split())
ring = flint.fmpz_mod_poly_ctx(modulus)
start = time.perf_counter()
minimal = ring.minpoly(terms)
print(minimal.degree(), time.perf_counter() - start)
