#include "vision/inspect/model_fit.h"

#include <numeric>

namespace lcdqc::vision {
namespace {

/// The normal equations at one value of the terms, which are in units of their spreads.
struct Linearised {
    std::vector<double> terms;
    std::vector<double> residuals;
    cv::Mat1d normal;
    cv::Mat1d pull;
    cv::Mat1d strayed; ///< from the starts

    [[nodiscard]] double squares() const {
        return std::inner_product(residuals.begin(), residuals.end(), residuals.begin(), 0.0);
    }
    [[nodiscard]] double cost(double noise) const { return squares() / (noise * noise) + strayed.dot(strayed); }

    [[nodiscard]] double noise() const {
        constexpr double kLeastNoise = 1e-4;
        const double sum = squares() + 1e-12;
        const double shared = std::inner_product(residuals.begin() + 1, residuals.end(), residuals.begin(), 0.0) / sum;
        const double each = std::sqrt(sum / static_cast<double>(residuals.size() - terms.size()));
        return std::max(each * (1 + 2 * std::clamp(shared, 0.0, 0.5)), kLeastNoise);
    }
};

std::optional<Linearised> linearise(const Model& model, std::span<const Term> terms, std::span<const Sample> samples,
                                    const cv::Mat1d& strayed) {
    const int count = static_cast<int>(terms.size());
    Linearised at{{}, {}, cv::Mat1d::zeros(count, count), cv::Mat1d::zeros(count, 1), strayed};
    for (int i = 0; i < count; ++i)
        at.terms.push_back(terms[i].start + terms[i].spread * strayed(i));
    const Prediction predict = model(at.terms);
    if (!predict)
        return std::nullopt;
    std::vector<double> slopes(count);
    for (const Sample& sample : samples) {
        const double residual = at.residuals.emplace_back(sample.value - predict(sample.place, slopes));
        for (int i = 0; i < count; ++i) {
            slopes[i] *= terms[i].spread;
            at.pull[i][0] += slopes[i] * residual;
            double* row = at.normal[i];
            for (int j = 0; j <= i; ++j)
                row[j] += slopes[i] * slopes[j];
        }
    }
    cv::completeSymm(at.normal, true);
    return std::isfinite(at.squares()) ? std::optional(std::move(at)) : std::nullopt;
}

} // namespace

std::vector<cv::Point2d> pixelsAround(const Grid& grid, cv::Point2d centre, double reach_mm, int stride) {
    const cv::Point2d middle = grid.toPixel({centre.x, centre.y});
    const cv::Matx22d to_pixels = grid.jacobian({centre.x, centre.y});
    const cv::Matx22d to_mm = to_pixels.inv();
    const cv::Point2d reach_px(reach_mm * cv::norm(to_pixels.row(0)), reach_mm * cv::norm(to_pixels.row(1)));
    std::vector<cv::Point2d> places;
    for (int y = cvCeil(middle.y - reach_px.y); y <= middle.y + reach_px.y; y += stride) {
        for (int x = cvCeil(middle.x - reach_px.x); x <= middle.x + reach_px.x; x += stride) {
            const cv::Point2d offset = to_mm * (cv::Point2d(x, y) - middle);
            if (offset.dot(offset) <= reach_mm * reach_mm)
                places.push_back(centre + offset);
        }
    }
    return places;
}

std::optional<ModelFit> fitModel(const Model& model, std::span<const Term> terms, std::span<const Sample> samples) {
    constexpr int kMostRounds = 30;
    constexpr double kSettled = 0.01; // the gain in chi squared that a full step still promises
    const int count = static_cast<int>(terms.size());
    if (samples.size() < 3 * terms.size())
        return std::nullopt;
    std::optional<Linearised> at = linearise(model, terms, samples, cv::Mat1d::zeros(count, 1));
    double damping = 0;
    for (int round = 0; at && round < kMostRounds; ++round) {
        const double noise = at->noise();
        cv::Mat1d normal(at->normal / (noise * noise) + cv::Mat1d::eye(count, count));
        const cv::Mat1d pull(at->pull / (noise * noise) - at->strayed);
        cv::Mat1d covariance(normal.inv(cv::DECOMP_CHOLESKY));
        if (pull.dot(covariance * pull) < kSettled) {
            for (int i = 0; i < count * count; ++i)
                covariance(i) *= terms[i / count].spread * terms[i % count].spread;
            return ModelFit{std::move(at->terms), covariance, std::move(at->residuals), noise};
        }
        normal.diag() *= 1 + damping;
        const cv::Mat1d strayed(at->strayed + normal.inv(cv::DECOMP_CHOLESKY) * pull);
        std::optional<Linearised> next = linearise(model, terms, samples, strayed);
        const bool better = next && next->cost(noise) < at->cost(noise);
        if (better)
            at = std::move(next);
        damping = better ? damping / 10 : std::max(10 * damping, 0.01);
    }
    return std::nullopt;
}

} // namespace lcdqc::vision
