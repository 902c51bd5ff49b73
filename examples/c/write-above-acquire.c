/* On AArch64, clang joins the two plain stores into one `stp` that stands before the acquire. */
unsigned long long data[2];
unsigned ready;
unsigned answer(unsigned n) {
  unsigned sum = 0;
  for (unsigned i = 0; i < n; i++) {
    data[0] = 11;
    sum += __atomic_load_n(&ready, __ATOMIC_ACQUIRE);
    data[1] = 17;
  }
  return sum;
}
