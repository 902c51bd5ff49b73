/* clang joins the loads of both ways behind the calls, and so behind their volatile stores. */
unsigned first, second;
__attribute__((noinline)) void left(void) { volatile unsigned mark; mark = 14; }
__attribute__((noinline)) void right(void) { volatile unsigned mark; mark = 17; }
unsigned choose(unsigned p, unsigned q) {
  unsigned seen;
  if (p > q) {
    seen = *(volatile unsigned *)&first;
    left();
  } else {
    seen = *(volatile unsigned *)&second;
    right();
  }
  return seen;
}
