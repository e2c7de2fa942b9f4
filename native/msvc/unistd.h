// What CaDiCaL takes from POSIX and GCC, for Microsoft's compiler.
#pragma once

#include <intrin.h>
#include <io.h>
#include <process.h>
#include <sys/stat.h>

#define __WIN32 1
#define NOMINMAX 1
#define __PRETTY_FUNCTION__ __FUNCSIG__
#define __attribute__(ignored)
#define __builtin_prefetch(...) ((void)0)
#define R_OK 4
#define W_OK 2
#define S_ISDIR(mode) (((mode) & _S_IFMT) == _S_IFDIR)
#define popen _popen
#define pclose _pclose

inline int CountLeadingZeros(unsigned bits) {
  unsigned long highest;
  _BitScanReverse(&highest, bits);
  return 31 - int(highest);
}
#define __builtin_clz CountLeadingZeros
