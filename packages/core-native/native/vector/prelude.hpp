// The start of each instruction set's translation unit.
//
// Such a unit is compiled with the baseline flags. It includes this header, and only then turns on
// its instructions with CHERT_BEGIN_TARGET. Shared inline functions thus stay portable, whichever
// copy of them the linker keeps. For the same reason, the headers that follow it define everything
// in an unnamed namespace, and include nothing from outside this folder: add that here.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <utility>

#ifdef __x86_64__
#include <immintrin.h>
#endif

#include "base/parallel.hpp"
#include "base/poll.hpp"
#include "binary/bits.hpp"
#include "binary/multiply.hpp"
#include "nmod/cutoffs.hpp"
#include "nmod/word_sums.hpp"
#include "transform/cutoffs.hpp"
#include "vector/dispatch.hpp"

#define CHERT_PRAGMA(text) _Pragma(#text)
#ifdef __clang__
#define CHERT_BEGIN_TARGET(features) \
  CHERT_PRAGMA(clang attribute push(__attribute__((target(features))), apply_to = function))
#define CHERT_END_TARGET CHERT_PRAGMA(clang attribute pop)
#else
#define CHERT_BEGIN_TARGET(features) \
  CHERT_PRAGMA(GCC push_options) CHERT_PRAGMA(GCC target(features))
#define CHERT_END_TARGET CHERT_PRAGMA(GCC pop_options)
#endif

#define CHERT_INLINE [[gnu::always_inline]] inline
