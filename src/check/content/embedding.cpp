#include "check/content/embedding.hpp"

#include "base/strings.hpp"
#include "check/catalogue/content.hpp"
#include "publication/media_types.hpp"
#include "syntax/media_type.hpp"

namespace octavo::checker {
namespace {

using xml::Ns;

/// Whether the element shows something, even with no text in it.
bool is_palpable(const xml::Name& name) {
  if (name.ns != Ns::xhtml) return name.is(Ns::svg, "svg") || name.is(Ns::mathml, "math");
  return is_one_of(name.local,
                   {"audio", "canvas", "embed", "iframe", "img", "object", "picture", "video"});
}

bool hides_its_content(const xml::Tag& tag) {
  return tag.has("hidden") || is_one_of(tag.name.local, {"script", "style", "template"});
}

}  // namespace

bool is_supported_or_exempt(std::string_view type, Spec spec) {
  return media_type::is_core(type, spec) || media_type::is_video(type);
}

bool Embeddings::follows(const xml::Name& element) {
  return element.ns == Ns::xhtml &&
         is_one_of(element.local, {"audio", "object", "picture", "video"});
}

void Embeddings::start(const xml::Tag& tag) {
  ++depth_;
  const bool in_object = is_in(Kind::object);
  if (in_object && is_palpable(tag.name) && !tag.has("hidden")) open_.back().has_fallback = true;
  if (tag.name.ns != Ns::xhtml) return;

  const std::string_view name = tag.name.local;
  if (name == "audio") {
    open_.push_back({Kind::audio, depth_});
  } else if (name == "video") {
    open_.push_back({Kind::video, depth_});
  } else if (name == "picture") {
    open_.push_back({Kind::picture, depth_});
  } else if (name == "object") {
    open_.push_back({Kind::object, depth_});
  } else if (in_object && hides_its_content(tag)) {
    open_.push_back({Kind::unseen, depth_});
  }
}

void Embeddings::text(std::string_view text) {
  if (is_in(Kind::object) && !is_blank(text)) open_.back().has_fallback = true;
}

void Embeddings::end(Span span) {
  if (!open_.empty() && open_.back().depth == depth_) {
    for (const auto& [index, may_fall_back] : open_.back().references) {
      facts_.references.extend(index, span.end);
      facts_.references.set_intrinsic_fallback(index, open_.back().has_fallback && may_fall_back);
    }
    open_.pop_back();
  }
  --depth_;
}

std::optional<Use> Embeddings::use_of_source() const {
  if (is_in(Kind::audio)) return Use::audio;
  if (is_in(Kind::video)) return Use::video;
  if (is_in(Kind::picture)) return Use::image;
  return std::nullopt;
}

std::optional<std::string> Embeddings::media_type_of(const Href& target) const {
  if (target.is_data() && contains(target.path, ",")) return target.data_media_type();
  if (resource_.rendition == nullptr) return std::nullopt;
  const opf::Item* item = resource_.rendition->package.item_by_path(target.path);
  return item != nullptr ? std::optional<std::string>(item->media_type) : std::nullopt;
}

void Embeddings::referred(const xml::Tag& tag, std::string_view url, const Href& target) {
  const std::optional<std::string> type = media_type_of(target);
  if (type == media_type::svg) facts_.embeds_svg = true;

  const std::string_view name = tag.name.local;
  const std::size_t latest = facts_.references.size() - 1;
  if (is_in(Kind::picture) && (name == "img" || name == "source")) {
    facts_.references.set_intrinsic_fallback(latest, true);
    if (type) check_picture_image(tag, url, *type);
    return;
  }
  if (type && is_one_of(name, {"embed", "object", "source"})) check_claimed_type(tag, url, *type);
  if (name == "object" && is_in(Kind::object)) hold(latest, true);
  if (name != "source") return;
  const std::string_view offered =
      tag.attribute("type").value_or(type ? std::string_view(*type) : "");
  const Spec spec = resource_.options.spec;
  hold(latest, media_type::is_audio(offered));
  if (is_supported_or_exempt(offered, spec) ||
      is_supported_or_exempt(media_type_essence(offered), spec)) {
    open_.back().has_fallback = true;
  }
}

void Embeddings::hold(std::size_t index, bool may_fall_back) {
  // Until the end tag tells: a document that breaks off before it gets the benefit of the doubt.
  facts_.references.set_intrinsic_fallback(index, true);
  open_.back().references.push_back({index, may_fall_back});
}

void Embeddings::check_claimed_type(const xml::Tag& tag, std::string_view url,
                                    std::string_view type) const {
  const std::optional<std::string_view> claimed = tag.attribute("type");
  if (claimed && media_type_essence(*claimed) != media_type_essence(type)) {
    resource_.findings.add(rule::type_attribute_mismatch, tag.span, *claimed, url, type);
  }
}

void Embeddings::check_picture_image(const xml::Tag& tag, std::string_view url,
                                     std::string_view type) const {
  const bool is_core = media_type::is_core_image(type, resource_.version, resource_.options.spec);
  if (tag.name.local == "img") {
    if (is_core || url.starts_with("data:")) return;
    resource_.findings.add(rule::picture_with_foreign_img, tag.span, url, type);
  } else if (tag.value("type").empty()) {
    resource_.findings.add(
        is_core ? rule::picture_source_without_type : rule::foreign_picture_source_without_type,
        tag.span, url, type);
  } else {
    check_claimed_type(tag, url, type);
  }
}

}  // namespace octavo::checker
