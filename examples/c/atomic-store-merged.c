/* clang folds the atomic store into the wider plain store before it. */
union word { unsigned char bytes[8]; unsigned long long whole; } word;
void set(void) {
  word.whole = 0;
  __atomic_store_n(&word.bytes[1], 14, __ATOMIC_RELAXED);
}
