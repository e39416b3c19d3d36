#include "vision/grid/locate.h"

#include "vision/grid/dot_sampling.h"
#include "vision/grid/layout_match.h"

#include <opencv2/imgproc.hpp>

namespace lcdqc::vision {
namespace {

using Outcome = Location::Outcome;

constexpr float kDarkLevel = 0.03F; // sRGB code 48
constexpr int kSmallestSidePx = 16;
constexpr int kCoarsePxACharacter = 36;
constexpr double kWorkingPxPerMm = 22; // resolves a gap of 0.05 mm between dots

cv::Rect boundsOf(const std::array<cv::Point2d, 4>& corners, double margin_px, cv::Size frame) {
    const auto [left, right] = std::ranges::minmax(corners, {}, &cv::Point2d::x);
    const auto [top, bottom] = std::ranges::minmax(corners, {}, &cv::Point2d::y);
    const cv::Rect2d box(cv::Point2d(left.x - margin_px, top.y - margin_px),
                         cv::Point2d(right.x + margin_px, bottom.y + margin_px));
    const cv::Rect whole({0, 0}, frame);
    return cv::Rect(box & cv::Rect2d(whole)) & whole;
}

/// Leaves `length_px` about `wanted` bins long, and the region's shorter side long enough to work on.
int factorFor(double length_px, double wanted, cv::Size region) {
    const int most = std::max(1, std::min(region.width, region.height) / kSmallestSidePx);
    return std::clamp(cvRound(length_px / wanted), 1, most);
}

Outcome whyNothingChanges(const std::vector<cv::Point2f>& window, const Geometry& geometry) {
    if (window.empty())
        return Outcome::NoModule;
    const cv::Size2f size = cv::minAreaRect(window).size;
    const double aspect = std::max(size.width, size.height) / std::min(size.width, size.height);
    const double wanted = geometry.view_size.width / geometry.view_size.height;
    return std::abs(std::log(aspect / wanted)) < 0.35 ? Outcome::NoDisplay : Outcome::NoModule;
}

/// Too few characters are dead ones if the window has room for the rest, and a smaller module if they fill it.
/// Otherwise something is in the way.
Outcome formatOf(const LayoutMatch& match, const Geometry& geometry) {
    if (match.columns == geometry.columns && match.rows == geometry.rows)
        return Outcome::Found;
    if (match.columns > geometry.columns || match.rows > geometry.rows)
        return Outcome::OtherFormat;
    if (!match.window)
        return Outcome::Unclear;
    const SizeMm pitch = geometry.character_pitch;
    if (std::abs(match.window->width - geometry.view_size.width) < 0.6 * pitch.width &&
        std::abs(match.window->height - geometry.view_size.height) < 0.4 * pitch.height)
        return Outcome::Found;
    const bool centred = distanceMm(match.window->centre(), match.shown.centre()) < pitch.width / 4;
    const bool bordered = match.window->width > match.shown.width + pitch.width / 2 &&
                          match.window->height > match.shown.height + pitch.height / 4;
    return centred && bordered ? Outcome::OtherFormat : Outcome::Unclear;
}

void refine(const LightReader& blank, const LightReader& all_on, Location& location) {
    const Grid rough = location.fit.grid;
    const Geometry& glass = rough.geometry;
    const cv::Rect region = boundsOf(rough.cornersOf(glass.viewArea()), 1.5 * rough.pxPerMm(), blank.size());
    if (std::min(region.width, region.height) < kSmallestSidePx) {
        location.outcome = Outcome::Unclear;
        return;
    }
    const int factor = factorFor(rough.pxPerMm(), kWorkingPxPerMm, region.size());
    location.blank = blank.bin(region, factor);
    location.all_on = all_on.bin(region, factor);
    const cv::Mat1f& off = location.blank.light;
    const cv::Mat1f& on = location.all_on.light;
    const cv::Mat1f ink(location.dots_brighten ? on - off : off - on);
    const std::optional<GridFit> fit = refineGrid(ink, rough.shifted(-region.tl()).scaled(1.0 / factor),
                                                  DotMap(glass.columns, glass.rows, kAllOnGlyph), Freedom::Layout);
    if (!fit || fit->rms_mm > glass.dot.width / 10)
        return;
    location.fit = *fit;
    location.fit.grid = fit->grid.scaled(factor).shifted(region.tl());
    location.fitted = true;
}

} // namespace

Location locate(const LightReader& blank, const LightReader& all_on, const Geometry& geometry) {
    const cv::Rect frame({0, 0}, blank.size());
    if (std::min(frame.width, frame.height) < kSmallestSidePx)
        return {};
    const int coarse_px = kCoarsePxACharacter * std::max(geometry.columns, 16);
    const int factor = factorFor(std::max(frame.width, frame.height), coarse_px * 1.2, frame.size());
    const Binned off = blank.skim(frame, factor);
    const Binned on = all_on.skim(frame, factor);
    if (std::max(brightLevel(off.light), brightLevel(on.light)) < kDarkLevel)
        return {.outcome = Outcome::Dark};
    const std::vector<cv::Point2f> window = findLitWindow(off);
    std::optional<Outline> outline = findOutline(off, on);
    if (!outline)
        return {.outcome = whyNothingChanges(window, geometry)};
    if (outline->cut_off)
        return {.outcome = Outcome::CutOff};
    const bool moved = outline->two_way;
    if (outline->reversed)
        return {.outcome = moved ? Outcome::Moved : Outcome::Reversed};

    const double length_px = cv::norm(outline->corners[1] - outline->corners[0]);
    const cv::Rect around = boundsOf(outline->corners, length_px / 20, frame.size());
    const int finer = factorFor(length_px, coarse_px, around.size());
    if (3 * finer <= 2 * factor && std::min(around.width, around.height) >= kSmallestSidePx)
        outline = findOutline(blank.skim(around, finer), all_on.skim(around, finer)); // it is small in the picture
    const auto match = outline ? matchLayout(*outline, window, geometry, frame.size()) : std::nullopt;
    if (!match)
        return {.outcome = moved ? Outcome::Moved : Outcome::Unclear};

    Location location{.outcome = formatOf(*match, geometry),
                      .columns = match->columns,
                      .rows = match->rows,
                      .fit = {.grid = match->grid},
                      .dots_brighten = outline->dots_brighten,
                      .upside_down = match->upside_down,
                      .seems_moved = moved};
    // With fewer pixels, the right module's characters can run together and be miscounted.
    constexpr double kLeastPxADot = 4;
    if (location.outcome == Outcome::OtherFormat && length_px < kLeastPxADot * geometry.dotColumns())
        return {.outcome = Outcome::Unclear};
    if (location.outcome == Outcome::Found)
        refine(blank, all_on, location);
    // The window's moving edges are then part of the outline, and what was made of it says nothing of the unit.
    if (moved && !location.fitted)
        return {.outcome = Outcome::Moved};
    return location;
}

std::optional<Grid> locateGrid(const cv::Mat& blank, const cv::Mat& all_on, const Geometry& geometry) {
    if (blank.empty() || blank.size() != all_on.size())
        return std::nullopt;
    const Location location = locate({blank, {}}, {all_on, {}}, geometry);
    return location.fitted ? std::optional(location.fit.grid) : std::nullopt;
}

} // namespace lcdqc::vision
