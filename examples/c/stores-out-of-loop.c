/* clang sees that the helper does not touch the static, and moves its stores out of loops in which that synchronises. */
static unsigned data;
unsigned ready, answer;
__attribute__((noinline)) static unsigned ask(void) {
  __atomic_store_n(&ready, 1, __ATOMIC_SEQ_CST);
  return __atomic_load_n(&answer, __ATOMIC_SEQ_CST);
}
unsigned sunk(unsigned n) {
  unsigned sum = 0;
  for (unsigned i = 0; i < n; i++) {
    data = 20;
    sum += ask();
    data = 26;
  }
  return sum;
}
unsigned hoisted(unsigned n) {
  unsigned sum = 0;
  for (unsigned i = 0; i < n; i++) {
    sum += ask();
    data = 14;
  }
  return sum;
}
unsigned other_thread(unsigned value) {
  return data += value;
}
