/* clang and GCC move the read of the static out of a loop whose helper hands it to another thread. */
static unsigned data;
unsigned ready, answer;
__attribute__((noinline)) static void hand_over(void) {
  __atomic_store_n(&ready, 1, __ATOMIC_SEQ_CST);
  while (!__atomic_exchange_n(&answer, 0, __ATOMIC_SEQ_CST)) {}
}
unsigned read_each_turn(unsigned n) {
  unsigned sum = 0;
  for (unsigned i = 0; i < n; i++) {
    hand_over();
    sum += data;
  }
  return sum;
}
void other_thread(unsigned value) {
  if (!__atomic_exchange_n(&ready, 0, __ATOMIC_SEQ_CST)) return;
  data += value;
  __atomic_store_n(&answer, 1, __ATOMIC_SEQ_CST);
}
