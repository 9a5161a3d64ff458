#include "content/cfi_resolver.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "base/fail.hpp"
#include "content/cfi_maker.hpp"

namespace octavo::content {
namespace {

using CfiSteps = std::span<const cfi::Step>;

/// Removes the steps that stay within one document from the front of `steps`, and returns them.
CfiSteps take_leg(CfiSteps& steps) {
  const CfiSteps leg(steps.begin(), std::ranges::find_if(steps.subspan(1), &cfi::Step::indirect));
  steps = steps.subspan(leg.size());
  return leg;
}

/// A text location assertion, with its whitespace collapsed as that of the document is.
class ExpectedText {
 public:
  explicit ExpectedText(const cfi::Assertion& assertion) {
    append_collapsed(whole_, assertion.first);
    point_ = whole_.size();
    append_collapsed(whole_, assertion.second);
  }

  [[nodiscard]] bool holds_at(std::string_view text, std::size_t position) const {
    const auto has_point_at = [&](std::size_t point) {
      return position >= point && text.substr(position - point).starts_with(whole_);
    };
    // Inside a run of whitespace, the one space that stands for it may count to either side.
    return has_point_at(point_) || (whole_[point_] == ' ' && has_point_at(point_ + 1));
  }

  /// The position of the point in the match that is nearest to `position`.
  [[nodiscard]] std::optional<std::size_t> find_near(std::string_view text,
                                                     std::size_t position) const {
    constexpr std::size_t none = std::string_view::npos;
    const std::size_t from = position - std::min(position, point_);
    const std::size_t earlier = text.rfind(whole_, from);
    const std::size_t later = text.find(whole_, from);
    if (earlier == none && later == none) return std::nullopt;
    const bool goes_back = later == none || (earlier != none && from - earlier < later - from);
    return (goes_back ? earlier : later) + point_;
  }

 private:
  std::string whole_;
  std::size_t point_ = 0;
};

/// The way through one document. It may lose its place, as long as an assertion finds it again.
class CfiWalk {
 public:
  CfiWalk(const IndexedDocument& document, std::string_view path, const xml::Element& origin)
      : document_(document), path_(path), spot_{&origin} {}

  void follow(CfiSteps steps) {
    for (const cfi::Step& step : steps) {
      if (!is_lost()) descend(step.index);
      if (step.index % 2 == 0 && !step.assertion.first.empty()) assert_id(step.assertion.first);
    }
  }

  void move_by(std::uint32_t units) {
    if (is_lost()) return;
    const std::optional<Spot> moved = spot_.at_offset(units);
    if (!moved) why_lost_ = fmt::format("the offset :{} is past the end of the text", units);
    spot_ = moved.value_or(spot_);
  }

  void assert_text(const cfi::Assertion& assertion) {
    if (!assertion.has_text() || (!is_lost() && !spot_.in_text())) return;
    const ExpectedText expected(assertion);
    const std::size_t position = document_.position_of(spot_);
    if (!is_lost() && expected.holds_at(document_.text(), position)) return;
    const std::optional<std::size_t> found = expected.find_near(document_.text(), position);
    if (!found) {
      fail(ErrorCode::not_found, "{} does not have the text \"{}{}\"", path_, assertion.first,
           assertion.second);
    }
    correct_to(document_.spot_at(*found, assertion.second.empty() ? Side::before : Side::after));
  }

  /// Throws Error if it is lost.
  [[nodiscard]] const Spot& spot() const {
    if (is_lost()) fail(ErrorCode::not_found, "in {}, {}", path_, why_lost_);
    return spot_;
  }
  [[nodiscard]] bool corrected() const { return corrected_; }

 private:
  [[nodiscard]] bool is_lost() const { return !why_lost_.empty(); }

  void descend(std::uint32_t index) {
    if (const std::optional<Spot> next = spot_.step(index)) {
      spot_ = *next;
    } else if (spot_.gap) {
      why_lost_ = fmt::format("the step /{} follows /{}, which is no element", index, *spot_.gap);
    } else {
      why_lost_ =
          fmt::format("the step /{} is past the end of <{}>, whose last element is /{}", index,
                      spot_.element->name.qualified, 2 * spot_.element->children.size());
    }
  }

  void assert_id(std::string_view id) {
    const xml::Element& reached = *spot_.element;
    // Many producers assert the idref of an itemref, which seldom has an id.
    if (!is_lost() && !spot_.gap && (id_of(reached) == id || reached.value("idref") == id)) return;
    const xml::Element* element = document_.by_id(id);
    if (element == nullptr) fail(ErrorCode::not_found, "{} has no id \"{}\"", path_, id);
    correct_to({element});
  }

  void correct_to(const Spot& spot) {
    spot_ = spot;
    why_lost_.clear();
    corrected_ = true;
  }

  const IndexedDocument& document_;
  std::string_view path_;
  Spot spot_;
  std::string why_lost_;
  bool corrected_ = false;
};

ResolvedPath resolve_in_package(const Locator& locator, CfiSteps steps) {
  const opf::Package& package = locator.package();
  const IndexedDocument& document = locator.package_document();
  CfiWalk walk(document, package.path, document.root());
  walk.follow(steps);
  Spot spot = walk.spot();
  // A correction by an idref ends in the manifest.
  const opf::Item* item = walk.corrected() ? package.item_by_id(id_of(*spot.element)) : nullptr;
  if (const opf::Itemref* itemref = item != nullptr ? package.itemref_of(*item) : nullptr) {
    spot = {itemref->element};
  }
  const std::string* path = spot.gap ? nullptr : locator.path_of(*spot.element);
  if (path == nullptr) {
    fail(ErrorCode::not_found,
         "the CFI leads to no file in the spine of {}, whose items are /2 to /{}", package.path,
         2 * package.spine.items.size());
  }
  ResolvedPath resolved{.place = {*path}, .corrected = walk.corrected()};
  append_steps(resolved.path, document, document.root(), spot);
  return resolved;
}

/// CFI 1.1, "Step indirection": only embedding references are followed.
Target embedded_by(const Locator& locator, std::string_view path, const Spot& spot) {
  using xml::Ns;
  const xml::Element& element = *spot.element;
  std::string_view url;
  if (element.is(Ns::xhtml, "iframe") || element.is(Ns::xhtml, "embed")) url = element.value("src");
  if (element.is(Ns::xhtml, "object")) url = element.value("data");
  if (element.is(Ns::svg, "image") || element.is(Ns::svg, "use")) {
    url = element.has("href") ? element.value("href") : element.value(Ns::xlink, "href");
  }
  auto target = spot.gap || url.empty() ? std::nullopt : locator.files().resolve(path, url);
  if (!target) {
    fail(ErrorCode::not_found, "in {}, \"!\" follows <{}>, which embeds no file of the book", path,
         element.name.qualified);
  }
  return *std::move(target);
}

/// Where the steps into an embedded document start.
const xml::Element& origin_in(const IndexedDocument& document, const Target& target) {
  const xml::Element* origin =
      target.fragment.empty() ? &document.root() : document.by_id(target.fragment);
  if (origin == nullptr)
    fail(ErrorCode::not_found, "{} has no id \"{}\"", target.path, target.fragment);
  return *origin;
}

/// Follows `leg` and then `offset`, if any, through `target`, and adds them to `resolved`.
Spot resolve_in_document(Locator& locator, const Target& target, CfiSteps leg,
                         const cfi::Offset* offset, ResolvedPath& resolved) {
  const IndexedDocument& document = locator.document(target.path);
  const xml::Element& origin = origin_in(document, target);
  CfiWalk walk(document, target.path, origin);
  walk.follow(leg);
  if (offset != nullptr && offset->character) {
    walk.move_by(*offset->character);
    walk.assert_text(offset->assertion);
  }
  const Spot spot = walk.spot();
  resolved.place = {target.path, document.steps_to(spot), spot.offset};
  if (spot.in_text()) resolved.place.offset = spot.offset.value_or(0);
  const std::vector<std::uint32_t> to_origin = document.steps_to({&origin});
  if (std::ranges::mismatch(to_origin, resolved.place.steps).in1 != to_origin.end()) {
    fail(ErrorCode::not_found, "the CFI leads out of {}#{}", target.path, target.fragment);
  }
  append_steps(resolved.path, document, origin, spot);
  resolved.corrected = resolved.corrected || walk.corrected();
  return spot;
}

}  // namespace

ResolvedPath resolve_path(Locator& locator, const cfi::Path& path) {
  CfiSteps steps = path.steps;
  ResolvedPath resolved = resolve_in_package(locator, take_leg(steps));
  const cfi::Offset* offset = path.offset ? &*path.offset : nullptr;
  const bool offset_is_indirect = offset != nullptr && offset->indirect;

  // The file that the steps so far refer to, if they end with such a reference.
  std::optional<Target> unopened = Target{resolved.place.path};
  while (!steps.empty()) {
    const CfiSteps leg = take_leg(steps);
    const bool is_last = steps.empty() && !offset_is_indirect;
    const Spot spot =
        resolve_in_document(locator, *unopened, leg, is_last ? offset : nullptr, resolved);
    unopened = is_last ? std::nullopt : std::optional(embedded_by(locator, unopened->path, spot));
  }
  if (unopened && offset != nullptr && offset->character) {
    resolve_in_document(locator, *unopened, {}, offset, resolved);
  } else if (unopened) {
    resolved.place = {unopened->path};
  }

  if (offset != nullptr) {
    resolved.place.seconds = offset->seconds;
    resolved.place.point = offset->point;
  }
  append_offset(resolved.path, resolved.place, unopened.has_value());
  if (offset != nullptr && resolved.path.offset) {
    resolved.path.offset->assertion = offset->assertion;
  } else {
    resolved.path.steps.back().assertion.parameters = path.steps.back().assertion.parameters;
  }
  return resolved;
}

std::string spine_item_of(const Locator& locator, const cfi::Path& path) {
  CfiSteps steps = path.steps;
  return resolve_in_package(locator, take_leg(steps)).place.path;
}

}  // namespace octavo::content
