#pragma once

// Names and sizes what stands out on the blank glass.

#include "vision/inspect/flaws.h"

namespace lcdqc::vision {

/// Foreign matter is darker than this wherever it is wider than the blur.
inline constexpr double kSmearContrast = 0.25;

/// The plane of the sheet in which blobs were found.
struct MarkSearch {
    const Survey& survey;
    const cv::Mat1f& contrast;
    double seed = 0; ///< the least contrast that is taken for a defect
};

/// Adds the spots, lines, bubbles and smears that make up `blob`.
void classifyMark(const MarkSearch& search, const Pixels& blob, std::vector<Defect>& defects);

/// Adds `blob` only if it is a long line or a ring.
void classifyStreak(const MarkSearch& search, const Pixels& blob, std::vector<Defect>& defects);

} // namespace lcdqc::vision
