#include "vision/inspect/mark_classifier.h"

#include "vision/inspect/line_size.h"
#include "vision/inspect/spot_fit.h"
#include "vision/inspect/spot_size.h"

#include <opencv2/imgproc.hpp>

namespace lcdqc::vision {
namespace {

constexpr double kLineElongation = 3.4; // length squared over area; an ellipse 2.7 times as long as wide has this
constexpr double kLeastLineAspect = 2;
constexpr double kLargestSpotMm = 5; // anything larger is a smear or something in the way, for a person to see
constexpr double kSoftSpotContrast = 0.4;
constexpr double kFaintestStain = 0.14;
// What is left of the edge of an unlit dot is no wider and no longer than this.
constexpr double kTraceWidthMm = 0.012;
constexpr double kTraceLengthMm = 1.2;
// Nobody sees anything finer than these, and noise can look like it.
constexpr double kFinestLineMm = 0.008;
constexpr double kThinnestInNoiseMm = 0.0115; // if opaque; a faint line of 0.02 mm takes more light
constexpr double kFinestSpotMm = 0.05;
constexpr int kMostBranches = 6;

Defect roundDefect(DefectKind kind, const SpotSize& size) {
    return {.kind = kind,
            .position = toMm(size.centre),
            .diameter_mm = size.diameter_mm.value,
            .uncertainty_mm = size.diameter_mm.uncertainty};
}

/// Dust on the optics lies far out of focus, so its shadow is seldom dark.
Defect blackSpot(const SpotSize& size) {
    constexpr double kDarkestShadow = 0.55;
    Defect spot = roundDefect(DefectKind::BlackSpot, size);
    spot.doubtful = size.greatest_strength < kDarkestShadow;
    if (spot.doubtful)
        spot.detail = Phrase::tr("it is faint enough to be dust on the optics");
    return spot;
}

/// What is left of the edge of an unlit dot, or of the bezel's shadow. Noise makes more of either.
bool isTrace(const LineSize& line, const Field& field) {
    const double finest_mm = line.length_mm.value < kTraceLengthMm ? kTraceWidthMm : kFinestLineMm;
    if (line.width_mm.value < finest_mm || line.opaque_width_mm < 0.75 * finest_mm)
        return true;
    const bool in_noise = line.peak < 8 * field.noise;
    return in_noise && (!line.fitted || line.opaque_width_mm < kThinnestInNoiseMm ||
                        line.width_mm.least() > 1.8 * line.opaque_width_mm);
}

bool isSmear(const SpotSize& spot, const Field& field, float sign) {
    return spot.soft ? spot.peak < kSoftSpotContrast
                     : sign < 0 && spot.peak < kSmearContrast && spot.diameter_mm.value > 5 * field.blur_mm;
}

/// A bubble too small to show its clear middle to the eye. It is doubtful where only its faintness speaks for it.
std::optional<Defect> asClosedRing(const SpotSize& spot, const Field& field) {
    constexpr double kDarkestRing = 0.5;
    constexpr double kFaintestDirt = 0.35;
    constexpr double kHollow = 0.55;
    const double blurs = spot.diameter_mm.value / field.blur_mm;
    if (spot.soft || spot.peak > kDarkestRing || blurs < 4 || blurs > 12)
        return std::nullopt;
    const std::optional<RingFit> ring = fitRing(field, spot.centre, spot.diameter_mm.value, spot.peak);
    if (!ring || ring->hollowness.most() < kHollow)
        return std::nullopt;
    Defect bubble = roundDefect(DefectKind::Bubble, {ring->centre, ring->diameter_mm});
    bubble.doubtful = ring->hollowness.value < std::max(kHollow, 1.6 * ring->hollowness.uncertainty);
    return bubble.doubtful && (spot.peak > kFaintestDirt || blurs > 8) ? std::nullopt : std::optional(bubble);
}

class Classifier {
public:
    Classifier(const MarkSearch& search, std::vector<Defect>& defects)
        : survey_(search.survey), sheet_(survey_.sheet), contrast_(search.contrast), seed_(search.seed),
          defects_(defects) {}

    void addStreak(const Pixels& blob) {
        constexpr double kShortestMm = 0.9; // the averaging draws a speck out to half of this
        const auto isDark = [&](cv::Point pixel) { return contrast_(pixel) < 0; };
        const float sign = 2 * std::ranges::count_if(blob, isDark) > std::ssize(blob) ? -1 : 1;
        const Pixels core = splitUp(coreOf(blob, contrast_, sign, 0.35F)).front();
        const Pixels path = longestPath(core);
        const double length = cv::arcLength(path, false) + 1;
        const double width = static_cast<double>(core.size()) / length;
        if (length < kShortestMm * sheet_.px_per_mm || length < kLineElongation * width)
            return;
        Pixels rest;
        if (addRing(core, sign))
            defects_.back().doubtful = true; // so faint a ring may be the outline of an unlit dot
        else
            addLine(path, width, sign, rest);
    }

    void add(const Pixels& blob) {
        double dark = 0;
        double bright = 0;
        for (const cv::Point pixel : blob)
            (contrast_(pixel) < 0 ? dark : bright) += std::abs(contrast_(pixel));
        // A bubble's rim is dark even where its middle is bright.
        if (dark > bright / 3 && addRing(coreOf(blob, contrast_, -1, 0.25F), -1))
            return;
        const float sign = dark > bright ? -1 : 1;
        if (sign > 0 && addRing(coreOf(blob, contrast_, 1, 0.25F), 1))
            return;
        if (static_cast<double>(blob.size()) > std::pow(kLargestSpotMm * sheet_.px_per_mm, 2)) {
            addSpot(blob, sign);
            return;
        }
        addShapes(blob, sign);
        // The halo that sharpening draws is weaker than this; something that merely touches is not.
        const Pixels opposite = coreOf(blob, contrast_, -sign, 0.1F);
        if (std::ranges::any_of(opposite, [&](cv::Point pixel) { return std::abs(contrast_(pixel)) > 0.45F; }))
            addShapes(opposite, -sign);
    }

private:
    /// Against the background, or against one `level` throughout.
    [[nodiscard]] Field fieldAt(cv::Point2d place, float sign, std::optional<float> level = {}) const {
        const Scene& scene = survey_.scene;
        const Ground& ground = survey_.ground;
        const Ghost ghost = ground.ghosts.at(place);
        const auto strength = [this, &ground, sign, ghost, level](cv::Point2d point) {
            if (!isInspected(point))
                return 0.0;
            const Scene::Light light = survey_.scene.at(point);
            const float flawless =
                level ? *level * sheet_.read(ground.shade, point) : sheet_.read(ground.background, point);
            return sign * (ghost.removedFrom(light.blank, light.swing) / flawless - 1.0);
        };
        // A scratch is about as bright as a driven dot on negative glass, and twice that if it cuts the polariser.
        const double clear = survey_.dots.usual_swing(nearestDotTo(scene.glass(), place)) * (1 + ghost.share) /
                             sheet_.read(ground.background, place);
        return {.at = strength,
                .blur_mm = survey_.focus.at(scene.glass(), place),
                .pixel_mm = scene.pixelMm(),
                .noise = ground.noise,
                .least_peak = 0.8 * seed_,
                .full = sign < 0 ? 1 : std::max(clear, 0.0),
                .fullest = sign < 0 ? 1 : 2 * (1 + clear) - 1,
                .on_pixel = strength,
                .grid = &scene.grid(),
                .frame = &scene.blank(),
                .lens = survey_.lens.at(place)};
    }

    [[nodiscard]] bool isInspected(cv::Point2d point) const {
        const cv::Point pixel = sheet_.toSheet(point);
        return cv::Rect({0, 0}, contrast_.size()).contains(pixel) && survey_.ground.inspected(pixel) != 0;
    }

    [[nodiscard]] double marginAt(cv::Point2d place) const {
        return 2.5 * survey_.focus.at(survey_.scene.glass(), place);
    }

    bool addRing(const Pixels& pixels, float sign) {
        if (pixels.size() < 8)
            return false;
        cv::Point2f centre;
        float radius = 0;
        cv::minEnclosingCircle(pixels, centre, radius);
        const cv::Point2d middle = sheet_.toGlass(centre);
        // The background may have followed the middle of a stain, which would leave its edge as a ring.
        const float level = sheet_.read(survey_.ground.background, middle);
        const auto ring = sizeRing(fieldAt(middle, sign, level), middle, radius / sheet_.px_per_mm + marginAt(middle));
        if (ring)
            defects_.push_back(roundDefect(DefectKind::Bubble, *ring));
        return ring.has_value();
    }

    /// Takes the strongest shape out of `pixels`, and then whatever else was joined to it.
    void addShapes(Pixels pixels, float sign) {
        while (branches_++ < kMostBranches &&
               std::ranges::any_of(pixels, [&](cv::Point pixel) { return sign * contrast_(pixel) > seed_; })) {
            const Pixels core = splitUp(coreOf(pixels, contrast_, sign, 0.35F)).front();
            const Pixels path = longestPath(core);
            const double length = cv::arcLength(path, false) + 1;
            const double width = static_cast<double>(core.size()) / length;
            const double margin = 1.5 + 1.3 * marginAt(sheet_.toGlass(path.front())) * sheet_.px_per_mm;
            if (length > kLineElongation * width) {
                removeNear(pixels, path, width / 2 + margin);
                addLine(path, width, sign, pixels);
            } else {
                addSpot(core, sign);
                // Light that a bright spot scatters goes with it.
                removeNear(pixels, core, margin + (sign > 0 ? width : width / 4));
            }
            std::vector<Pixels> rest = splitUp(pixels);
            std::erase_if(rest, [](const Pixels& part) { return part.size() < 6; });
            pixels.clear();
            for (const Pixels& part : rest)
                pixels.insert(pixels.end(), part.begin(), part.end());
        }
    }

    static void removeNear(Pixels& pixels, const Pixels& shape, double distance) {
        if (pixels.empty())
            return;
        const cv::Rect box = cv::boundingRect(pixels) | cv::boundingRect(shape);
        cv::Mat1b near = cv::Mat1b::zeros(box.size());
        for (const cv::Point pixel : shape)
            cv::circle(near, pixel - box.tl(), cvRound(distance), 1, cv::FILLED);
        std::erase_if(pixels, [&](cv::Point pixel) { return near(pixel - box.tl()) != 0; });
    }

    void addSpot(const Pixels& core, float sign) {
        const Reach reach = reachOf(core, contrast_, sheet_);
        addSpotAt(reach.centre, reach.radius_mm, sign);
    }

    void addSpotAt(cv::Point2d centre, double radius_mm, float sign) {
        Field field = fieldAt(centre, sign);
        field.full = sign < 0 ? 1 : 0; // a white spot may be brighter than any dot
        std::optional<SpotSize> spot = traceSpot(field, centre, radius_mm + marginAt(centre));
        if (spot && spot->diameter_mm.value >= kFinestSpotMm)
            spot = refineSpot(field, *spot);
        if (spot && spot->diameter_mm.value < kFinestSpotMm)
            return;
        if (spot && sign > 0 && isClipped(survey_.scene.blank(), survey_.scene.grid().toPixel(toMm(centre)))) {
            // Its true peak is higher, and so its outline further in.
            const auto [seen, uncertainty] = spot->diameter_mm;
            spot->diameter_mm = Estimate::between(seen - uncertainty - 0.8 * field.blur_mm, seen + uncertainty);
        }
        if (radius_mm > kLargestSpotMm / 2 || (!spot && radius_mm > kBlockMm / 2)) {
            const SpotSize rough{centre, {2 * radius_mm, radius_mm}};
            defects_.push_back(roundDefect(DefectKind::Stain, spot.value_or(rough)));
        } else if (const auto bubble = spot && sign < 0 ? asClosedRing(*spot, field) : std::nullopt) {
            defects_.push_back(*bubble);
        } else if (spot && !isSmear(*spot, field, sign)) {
            defects_.push_back(sign < 0 ? blackSpot(*spot) : roundDefect(DefectKind::WhiteSpot, *spot));
        } else if (spot && spot->peak > std::max(kFaintestStain, 5 * field.noise)) {
            defects_.push_back(roundDefect(DefectKind::Stain, *spot));
        }
    }

    void addLine(const Pixels& path, double width_px, float sign, Pixels& rest) {
        std::vector<cv::Point2d> way;
        for (const cv::Point pixel : path)
            way.push_back(sheet_.toGlass(pixel));
        const Field field = fieldAt(way[way.size() / 2], sign);
        const auto line = sizeLine(field, way, width_px / sheet_.px_per_mm);
        if (!line || isTrace(*line, field))
            return;
        if (line->length_mm.value < kLeastLineAspect * line->width_mm.least()) { // it was joined to something fainter
            addSpotAt(line->middle, line->length_mm.value / 2, sign);
            return;
        }
        // A streak that is both broad and faint is a smear, or the backlight's own ripple.
        if (line->width_mm.value > 3 * field.blur_mm && line->peak < kSmearContrast) {
            const double size_mm = (line->length_mm.value + line->width_mm.value) / 2;
            if (line->peak > std::max(kFaintestStain, 5 * field.noise))
                defects_.push_back(roundDefect(DefectKind::Stain, {line->middle, {size_mm, size_mm / 4}}));
            return;
        }
        defects_.push_back({.kind = DefectKind::Line,
                            .position = toMm(line->middle),
                            .length_mm = line->length_mm.value,
                            .width_mm = line->width_mm.value,
                            .uncertainty_mm = line->length_mm.uncertainty,
                            .width_uncertainty_mm = line->width_mm.uncertainty});
        for (const auto& [centre, width_mm] : line->bulges) {
            addSpotAt(centre, width_mm, sign);
            removeNear(rest, {sheet_.toSheet(centre)}, (width_mm + marginAt(centre)) * sheet_.px_per_mm);
        }
    }

    const Survey& survey_;
    const Sheet& sheet_;
    const cv::Mat1f& contrast_;
    double seed_;
    std::vector<Defect>& defects_;
    int branches_ = 0;
};

} // namespace

void classifyMark(const MarkSearch& search, const Pixels& blob, std::vector<Defect>& defects) {
    Classifier(search, defects).add(blob);
}

void classifyStreak(const MarkSearch& search, const Pixels& blob, std::vector<Defect>& defects) {
    Classifier(search, defects).addStreak(blob);
}

} // namespace lcdqc::vision
