/* On x86-64, clang folds the volatile load of four bytes into an `xorb` of one. */
unsigned word;
void flip(void) {
  word = *(volatile unsigned *)&word ^ 1;
}
