#include "vision/frame_memory.h"

#include <malloc.h>

namespace lcdqc::vision {

void reuseFrameMemory() {
    constexpr int kMebi = 1 << 20;
    mallopt(M_MMAP_THRESHOLD, 32 * kMebi); // the most that glibc allows
    mallopt(M_TRIM_THRESHOLD, 256 * kMebi);
    mallopt(M_TOP_PAD, 64 * kMebi);
}

void shareOneHeap() {
    mallopt(M_ARENA_MAX, 1);
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, -1);
}

} // namespace lcdqc::vision
