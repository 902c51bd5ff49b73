/* On x86-64, GCC drops the copy of a word onto itself, and the volatile load with it. */
unsigned word;
void copy(void) {
  word = *(volatile unsigned *)&word;
}
