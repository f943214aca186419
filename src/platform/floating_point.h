// The error bounds of the transform, of division and of the math library count on each operation on doubles
// being rounded once, as written. A build that breaks this would print wrong digits, so it stops here.
#pragma once

#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__) || \
    __FINITE_MATH_ONLY__
#error "-Ofast, -ffast-math, -funsafe-math-optimizations and their parts would give wrong digits"
#endif

#if __FLT_EVAL_METHOD__ == 2 || (defined(__i386__) && !defined(__SSE2_MATH__))
#error "The x87's excess precision would give wrong digits: compile with -msse2 -mfpmath=sse"
#endif

// Clang has no macro for -funsafe-math-optimizations, but refuses this pragma under it.
#if defined(__clang__) && defined(__x86_64__)
#pragma float_control(except, on, push)  // -funsafe-math-optimizations would give wrong digits
#pragma float_control(pop)
#endif
