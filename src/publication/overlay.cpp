#include "publication/overlay.hpp"

#include <utility>

#include "base/strings.hpp"

namespace octavo::smil {
namespace {

using xml::Ns;

std::optional<SourceUrl> read_source(const xml::Element* element, Ns ns, std::string_view attribute,
                                     std::string_view path) {
  const auto url = element != nullptr ? element->attribute(ns, attribute) : std::nullopt;
  if (!url) return std::nullopt;
  return SourceUrl{trim(*url), resolve_href(path, *url), element->span};
}

std::optional<Clip> read_clip(const xml::Element* audio, std::string_view path) {
  auto source = read_source(audio, Ns::none, "src", path);
  if (!source) return std::nullopt;
  return Clip{std::move(*source), parse_clock_value(audio->value("clipBegin")),
              parse_clock_value(audio->value("clipEnd"))};
}

// The XML parser has kept the depth within Limits::nesting.
TimeContainer read_time_container(const xml::Element& element, std::string_view path) {
  TimeContainer container{&element, element.is(Ns::smil, "par"), element.value("id"),
                          element.value(Ns::epub, "type")};
  if (container.is_par) {
    container.text = read_source(element.child(Ns::smil, "text"), Ns::none, "src", path);
    container.audio = read_clip(element.child(Ns::smil, "audio"), path);
    return container;
  }
  container.text = read_source(&element, Ns::epub, "textref", path);
  for (const xml::Element& child : element.children) {
    if (child.is(Ns::smil, "par") || child.is(Ns::smil, "seq")) {
      container.children.push_back(read_time_container(child, path));
    }
  }
  return container;
}

void collect_pars(const TimeContainer& container, std::vector<const TimeContainer*>& pars) {
  if (container.is_par) pars.push_back(&container);
  for (const TimeContainer& child : container.children) collect_pars(child, pars);
}

}  // namespace

std::vector<const TimeContainer*> Overlay::pars() const {
  std::vector<const TimeContainer*> found;
  collect_pars(body, found);
  return found;
}

Overlay read_overlay(xml::Document document, std::string_view path) {
  Overlay overlay{std::move(document), {}};
  if (const xml::Element* body = overlay.document.root().child(Ns::smil, "body")) {
    overlay.body = read_time_container(*body, path);
  }
  return overlay;
}

}  // namespace octavo::smil
