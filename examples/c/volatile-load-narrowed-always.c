/* On x86-64, clang reads one byte of the volatile word here even with all optional passes of its back end off. */
unsigned word;
unsigned char ready;
void flip(void) {
  word = *(volatile unsigned *)&word ^ 1;
  __atomic_store_n(&ready, 11, __ATOMIC_RELEASE);
}
