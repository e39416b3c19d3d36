#pragma once

namespace lcdqc::vision {

/// Has the allocator keep freed frames for the next ones. By default glibc hands each back to the kernel, and faulting
/// the pages in again takes a third of a unit's time. Call it first thing in main().
void reuseFrameMemory();

/// Goes further, for a batch: one heap that never shrinks, so that frames of any size are reused by any thread. Call
/// it before any thread is started.
void shareOneHeap();

} // namespace lcdqc::vision
