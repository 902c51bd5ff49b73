/* On x86-64, clang drops the update. Two threads that each set a flag, meet here and read the other's can both miss it. */
unsigned turn;
void meet(void) {
  __atomic_fetch_sub(&turn, 0, __ATOMIC_ACQ_REL);
}
