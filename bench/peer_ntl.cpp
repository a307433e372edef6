// Times NTL's MinPolySeq. Reads a modulus and terms; prints the order and the seconds taken.
#include <NTL/GF2X.h>
#include <NTL/lzz_pX.h>

#include <chrono>
#include <iostream>
#include <vector>

template <typename Vector, typename Polynomial>
void measure(const std::vector<long>& terms) {
  Vector sequence;
  sequence.SetLength(static_cast<long>(terms.size()));
  for (long index = 0; index < sequence.length(); ++index) {
    sequence[index] = terms[static_cast<size_t>(index)];
  }
  Polynomial minimal;
  const auto start = std::chrono::steady_clock::now();
  NTL::MinPolySeq(minimal, sequence, sequence.length() / 2);
  const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
  std::cout << NTL::deg(minimal) << ' ' << taken.count() << '\n';
}

int main() {
  long modulus = 0;
  std::cin >> modulus;
  std::vector<long> terms;
  for (long term = 0; std::cin >> term;) {
    terms.push_back(term);
  }
  if (modulus == 2) {
    measure<NTL::vec_GF2, NTL::GF2X>(terms);
  } else {
    NTL::zz_p::init(modulus);
    measure<NTL::vec_zz_p, NTL::zz_pX>(terms);
  }
}
