/* On x86-64, clang turns the choice into a branch, and takes the volatile load into it. */
unsigned status;
unsigned poll(unsigned p, unsigned q) {
  unsigned seen = *(volatile unsigned *)&status;
  return p > q ? seen : 0;
}
