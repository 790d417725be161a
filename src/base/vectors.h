/* Vector instructions, chosen at run time. A loop is written once, in plain C, and compiled for
 * each kind. No kind changes a result, since none may fuse or reorder arithmetic. */
#pragma once

typedef enum { SHS_VECTORS_BASIC, SHS_VECTORS_AVX2, SHS_VECTORS_AVX512 } ShsVectors;

#ifdef __x86_64__
#define SHS_FOR_AVX2 __attribute__((target("avx2")))
#define SHS_FOR_AVX512 __attribute__((target("avx512f,avx512dq,avx512vl,avx512bw")))
#else
#define SHS_FOR_AVX2
#define SHS_FOR_AVX512
#endif

/* Whether the sieve is faster than plain code even with basic vectors, which hold two numbers. That
 * has been measured only for WebAssembly. */
#ifdef __wasm_simd128__
enum { SHS_BASIC_VECTORS_PAY = 1 };
#else
enum { SHS_BASIC_VECTORS_PAY = 0 };
#endif

/* The widest that this processor has. It has the narrower ones too. */
static inline ShsVectors shs_vectors_widest(void)
{
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl") &&
        __builtin_cpu_supports("avx512bw"))
        return SHS_VECTORS_AVX512;
    if (__builtin_cpu_supports("avx2"))
        return SHS_VECTORS_AVX2;
#endif
    return SHS_VECTORS_BASIC;
}
