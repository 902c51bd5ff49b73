/* clang moves a helper that only reads through its argument out of a loop, above the lock that guards the data. */
unsigned data, lock;
__attribute__((noinline)) unsigned get(unsigned *from) {
  return *from;
}
unsigned read_under_lock(unsigned n) {
  unsigned sum = 0;
  for (unsigned i = 0; i < n; i++) {
    while (__atomic_exchange_n(&lock, 1, __ATOMIC_ACQUIRE)) {}
    sum += get(&data);
    __atomic_fetch_and(&lock, 0, __ATOMIC_RELEASE);
  }
  return sum;
}
