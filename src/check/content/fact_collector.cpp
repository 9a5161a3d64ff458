#include <cstddef>
#include <optional>

#include "base/strings.hpp"
#include "check/content/handlers.hpp"
#include "check/oddities/scripting.hpp"
#include "publication/media_types.hpp"

namespace octavo::checker {
namespace {

using xml::Ns;

IdKind id_kind_of(const xml::Name& name) {
  if (name.ns != Ns::svg) return IdKind::element;
  if (name.local == "symbol") return IdKind::svg_symbol;
  if (name.local == "clipPath") return IdKind::svg_clip_path;
  const bool paints = is_one_of(name.local, {"linearGradient", "radialGradient", "pattern"});
  return paints ? IdKind::svg_paint : IdKind::element;
}

class FactCollector final : public xml::Handler {
 public:
  FactCollector(const ResourceContext& resource, Facts& facts)
      : resource_(resource), facts_(facts) {}

  [[nodiscard]] xml::Interest interest_in(const xml::Name& element) const override {
    return content::feature_of({.name = element}) ? xml::Interest::tags : xml::Interest::none;
  }

  [[nodiscard]] bool wants_attribute(const xml::Name& attribute) const override {
    return attribute.local == "id" || attribute.local.starts_with("on");
  }

  void start(const xml::Tag& tag) override {
    ++depth_;
    if (const auto id = tag.attribute("id")) facts_.ids.add(*id, id_kind_of(tag.name));
    if (resource_.is_epub3()) note_features(tag);
  }

  void end(const xml::Name& /*name*/, Span span) override {
    if (--depth_ == 0) facts_.root_end = span;
  }

 private:
  void note_features(const xml::Tag& tag) {
    const std::optional<Feature> feature = oddities::feature_known_to_epubcheck(tag);
    if (feature && (feature != Feature::svg || resource_.media_type != media_type::svg)) {
      facts_.features.add(*feature, tag.span);
    }
    if ((feature == Feature::scripted && tag.name.local == "script") ||
        oddities::has_handler_known_to_epubcheck(tag)) {
      facts_.features.add(Feature::scripted, tag.span);
      facts_.runs_script = true;
    }
  }

  const ResourceContext& resource_;
  Facts& facts_;
  std::size_t depth_ = 0;
};

}  // namespace

std::unique_ptr<xml::Handler> fact_collector(const ResourceContext& resource, Facts& facts) {
  return std::make_unique<FactCollector>(resource, facts);
}

}  // namespace octavo::checker
