/* GCC drops volatile stores of zero after a plain one, as if they were redundant. */
unsigned char status[8];
void clear(void) {
  status[0] = 0;
  *(volatile unsigned char *)&status[0] = 0;
  *(volatile unsigned char *)&status[0] = 0;
}
