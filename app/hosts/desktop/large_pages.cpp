// Asks Linux for large pages behind every large array. Faulting a big model's arrays in, 4 KiB at a time, takes
// about as long as filling them. The sanitizers have an operator new of their own, and are built without this file.

#include <malloc.h>
#include <sys/mman.h>

#include <cstdlib>
#include <memory>
#include <new>

void* operator new(std::size_t bytes) {
    constexpr std::size_t kLargePage = std::size_t{2} * 1024 * 1024;
#ifdef __GLIBC__
    if (bytes >= kLargePage) {
        // Or glibc raises its threshold as large arrays are freed, and then never gives their like back to the system.
        mallopt(M_MMAP_THRESHOLD, 2 * kLargePage);
        // It must still keep the small blocks that a software renderer frees after each frame, and needs for the next.
        mallopt(M_TRIM_THRESHOLD, 8 * kLargePage);
    }
#endif
    void* memory = std::malloc(bytes > 0 ? bytes : 1);
    if (!memory) throw std::bad_alloc();
    void* firstPage = memory;
    if (bytes >= kLargePage && std::align(kLargePage, kLargePage, firstPage, bytes)) {
        madvise(firstPage, bytes, MADV_HUGEPAGE);
    }
    return memory;
}

void operator delete(void* memory) noexcept {
    std::free(memory);
}

void operator delete(void* memory, std::size_t) noexcept {
    std::free(memory);
}
