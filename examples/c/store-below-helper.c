/* clang takes the helper to touch only its argument, and joins the two plain stores into one after it. */
struct { unsigned x, y; } data;
unsigned long long ready;
__attribute__((noinline)) void raise_flag(unsigned long long *flag) {
  __atomic_store_n(flag, 1, __ATOMIC_SEQ_CST);
}
void publish(void) {
  data.x = 14;
  raise_flag(&ready);
  data.y = 17;
}
