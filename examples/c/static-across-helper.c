/* clang and GCC see that the helper does not touch the static, and forget that it hands it to another thread. */
static unsigned data;
unsigned turn;
__attribute__((noinline)) static void hand_over(void) {
  __atomic_store_n(&turn, 1, __ATOMIC_SEQ_CST);
  while (__atomic_load_n(&turn, __ATOMIC_SEQ_CST) != 2) {}
}
unsigned read_back(void) {
  data = 11;
  hand_over();
  return data;
}
void overwrite(void) {
  data = 14;
  hand_over();
  data = 17;
}
void other_thread(unsigned value) {
  if (__atomic_load_n(&turn, __ATOMIC_SEQ_CST) != 1) return;
  data += value;
  __atomic_store_n(&turn, 2, __ATOMIC_SEQ_CST);
}
