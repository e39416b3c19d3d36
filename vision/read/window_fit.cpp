#include "vision/read/window_fit.h"

#include "vision/read/front_view.h"

namespace lcdqc::vision::reader {
namespace {

// Standard deviations, in dots. Glow, parallax and crooked glass move a point on the window's edge.
constexpr double kLongEdgeSpread = 0.3;
constexpr double kEndSpread = 0.3;
/// Of the difference between opposite margins. The bezel stands above the glass, and is more often seen from below or
/// above than from the side.
constexpr double kOffCentreAcross = 1;
constexpr double kOffCentreDown = 1.5;
/// The margin between the matrix and each end of the window.
constexpr double kUsualEndMargin = 6.3;
constexpr double kEndMarginSpread = 1.8;
/// A window that adds more than this to the chi-square is not centred on a display of this size.
constexpr double kWorstCentring = 14;

} // namespace

Misfits squareWith(const WindowOutline& outline) {
    return [&outline](const Lattice& lattice) {
        std::vector<double> misfits;
        const auto add = [&](const EdgeTrace& edge, int axis, double spread) {
            const std::size_t first = misfits.size();
            double mean = 0;
            for (const cv::Vec2d& point : edge.points)
                mean += misfits.emplace_back(lattice.toPlace(point)[axis] / spread) / edge.points.size();
            for (double& misfit : std::span(misfits).subspan(first))
                misfit -= mean;
        };
        for (const int side : {0, 1}) {
            add(outline.long_edges[side], 1, kLongEdgeSpread);
            add(outline.ends[side], 0, kEndSpread);
        }
        return misfits;
    };
}

Misfits centredIn(const WindowOutline& outline, const cv::Rect& cells) {
    return [&outline, cells](const Lattice& lattice) {
        const cv::Rect2d matrix = areaOf(lattice, cells);
        const double left = matrix.x - outline.ends[0].middleOn(lattice)[0];
        const double right = outline.ends[1].middleOn(lattice)[0] - matrix.br().x;
        const double top = matrix.y - outline.long_edges[0].middleOn(lattice)[1];
        const double bottom = outline.long_edges[1].middleOn(lattice)[1] - matrix.br().y;
        std::vector<double> misfits = squareWith(outline)(lattice);
        misfits.insert(misfits.end(), {(left - right) / kOffCentreAcross, (top - bottom) / kOffCentreDown,
                                       ((left + right) / 2 - kUsualEndMargin) / kEndMarginSpread});
        return misfits;
    };
}

cv::Rect cellsWithin(const WindowOutline& outline, const Lattice& lattice, const cv::Rect& cells) {
    const double pitch = lattice.cellPitch()[0];
    const int first = cvCeil((outline.ends[0].middleOn(lattice)[0] + kUsualEndMargin) / pitch);
    const int last = cvFloor((outline.ends[1].middleOn(lattice)[0] - kUsualEndMargin) / pitch);
    return {first, cells.y, std::max(last - first + 1, 0), cells.height};
}

bool Centring::suits(int column) const {
    const auto found = odds.find(column);
    return found != odds.end() && found->second > -kWorstCentring / 2;
}

Centring centreInWindow(const Lattice& lattice, std::span<const CellSighting> sightings, const WindowOutline& outline,
                        cv::Rect cells) {
    const double middle = (outline.ends[0].middleOn(lattice)[0] + outline.ends[1].middleOn(lattice)[0]) / 2;
    const int likeliest = cvRound(middle / lattice.cellPitch()[0] - (cells.width - 1) / 2.0);
    const int doubt = 1 + cells.width / 20;
    const double free_cost = lattice.cost(sightings, squareWith(outline));
    Centring centring;
    bool suits = false;
    for (cells.x = likeliest - doubt; cells.x <= likeliest + doubt; ++cells.x) {
        const Misfits misfits = centredIn(outline, cells);
        Lattice& fitted = centring.lattices[cells.x] = lattice;
        fitted.fit(sightings, misfits);
        const double added = fitted.cost(sightings, misfits) - free_cost;
        centring.odds[cells.x] = -added / 2;
        suits = suits || centring.suits(cells.x);
    }
    return suits ? centring : Centring{};
}

} // namespace lcdqc::vision::reader
