/* clang folds the volatile store into the wider plain store before it. */
union word { unsigned short parts[4]; unsigned long long whole; } word;
void set(void) {
  word.whole = -1;
  ((volatile union word *)&word)->parts[1] = 11;
}
