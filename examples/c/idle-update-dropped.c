/* On x86-64, clang drops the update. A thread whose exchange comes after the load can then miss the data. */
unsigned data, turn;
unsigned publish(void) {
  data = 1;
  __atomic_fetch_or(&turn, 0, __ATOMIC_RELEASE);
  return __atomic_load_n(&turn, __ATOMIC_RELAXED);
}
