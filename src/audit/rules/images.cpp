// Images and other media, and the text that stands for them.
#include <algorithm>
#include <string>
#include <unordered_map>
#include <unordered_set>

#include "audit/model/text.hpp"
#include "audit/rules/rules.hpp"
#include "base/strings.hpp"
#include "check/catalogue/audit_names.hpp"
#include "syntax/path.hpp"

namespace octavo::auditor {
namespace {

/// "Image", "picture 3" and the like, as programs write them in several languages.
bool is_placeholder(std::string_view alt) {
  const std::string text = to_lower(alt);
  const std::string_view word =
      std::string_view(text).substr(0, text.find_last_not_of("0123456789 .:_-#") + 1);
  return contains(text, "description automatically generated") ||
         is_one_of(word, {"afbeelding", "alt",       "alt text", "bild",        "description",
                          "grafik",     "graphic",   "graphics", "image",       "image description",
                          "imagem",     "imagen",    "images",   "img",         "immagine",
                          "null",       "photo",     "pic",      "picture",     "placeholder",
                          "todo",       "undefined", "untitled", "изображение", "图片",
                          "画像"});
}

/// The words that a sighted reader sees in an element; of a long text only the start.
void append_shown_text(const Page& page, const Node& node, std::string& text) {
  if (!page[node].exposed) return;
  text += node.element->text;
  for (const Node* child = node.first_child(); child != nullptr && text.size() < 4 * longest_name;
       child = child->next) {
    append_shown_text(page, *child, text);
    text += child->element->tail;
  }
}

class ImageRules {
 public:
  explicit ImageRules(PageAudit& audit) : audit_(audit), page_(audit.page) {}

  void run() {
    for (const Node& node : page_.nodes()) {
      const std::string_view map = node.element->value("usemap");
      if (map.starts_with('#') && page_[node].exposed) used_maps_.insert(map.substr(1));
    }
    for (const Node& node : page_.nodes()) {
      if (page_[node].exposed) audit(node);
    }
  }

 private:
  void audit(const Node& node) {
    const xml::Element& element = *node.element;
    if (element.name.ns == xml::Ns::svg) return audit_drawing(node);
    if (is_html(node, "img")) return audit_img(node);
    if (is_html(node, "video")) return audit_video(node);
    if (is_html(node, "area")) {
      if (element.has("href") && is_in_used_map(node)) require_name(rule::area_without_name, node);
    } else if (is_html(node, "object")) {
      if (element.has("data") && !page_[node].is_marked_decorative &&
          audit_.names.by_content(node).empty()) {
        require_name(rule::object_without_name, node);
      }
    } else if (page_.role_of(node) == "img") {
      require_name(rule::image_role_without_name, node);
    }
  }

  void require_name(const Rule& rule, const Node& node) {
    if (audit_.names.of(node).empty()) {
      lacks_description(rule, node);
    } else {
      audit_.facts.contents.add(Content::described_image);
    }
  }

  template <typename Entry, typename... Values>
  void lacks_description(const Entry& rule, const Node& node, const Values&... values) {
    audit_.facts.contents.add(Content::undescribed_image);
    audit_.report(rule, node, values...);
  }

  void audit_img(const Node& image) {
    if (page_[image].role->is_presentation() || page_.role_of(image) == "separator" ||
        image.element->attribute("alt") == "") {
      return;
    }
    const std::string name = audit_.names.of(image);
    if (name.empty()) return lacks_description(rule::image_without_alt, image);
    if (repeats_its_neighbours(image)) audit_.report(rule::alt_repeats_text, image, name);
    if (looks_like_file_name(name) || name == file_name_of(image.element->value("src"))) {
      lacks_description(rule::alt_is_file_name, image, name);
    } else if (is_placeholder(name)) {
      lacks_description(rule::alt_is_placeholder, image, name);
    } else {
      audit_.facts.contents.add(Content::described_image);
    }
  }

  bool repeats_its_neighbours(const Node& image) {
    const Node* holder = image.parent;
    while (holder != nullptr && !is_html(*holder, {"button", "li", "p", "td", "th"}) &&
           !is_one_of(page_.role_of(*holder), {"button", "link"})) {
      holder = holder->parent;
    }
    if (holder == nullptr) return false;
    const auto [entry, is_new] = shown_texts_.try_emplace(holder);
    if (is_new) {
      append_shown_text(page_, *holder, entry->second);
      entry->second = spoken(entry->second);
    }
    return !entry->second.empty() &&
           equals_ignoring_case(entry->second, spoken(image.element->value("alt")));
  }

  void audit_drawing(const Node& node) {
    const Role* stated = page_[node].stated;
    const bool is_root = node.element->name.local == "svg";
    if (stated == nullptr) {
      if (is_root && is_bare_picture(node)) require_name(rule::svg_picture_without_name, node);
    } else if (is_one_of(stated->name, {"img", "graphics-symbol"}) ||
               (is_root && stated->name == "graphics-document")) {
      // Ace passes over SVG documents, so there the finding is our own.
      require_name(is_html(page_.nodes()[0], "html") ? rule::svg_without_name
                                                     : rule::svg_picture_without_name,
                   node);
    }
  }

  /// The usual wrapper of a cover or a full page: one image, and no word about it.
  bool is_bare_picture(const Node& svg) {
    const Node* only = svg.first_child();
    return only != nullptr && only->next == nullptr && only->element->name.local == "image" &&
           audit_.names.with_content(*only).empty();
  }

  void audit_video(const Node& video) {
    const bool has_captions = std::ranges::any_of(video.element->children, [](const auto& child) {
      return child.is(xml::Ns::xhtml, "track") &&
             is_one_of(to_lower(child.value("kind")), {"", "captions", "subtitles"});
    });
    if (!has_captions && !video.element->has("muted"))
      audit_.report(rule::video_without_captions, video);
  }

  [[nodiscard]] bool is_in_used_map(const Node& area) const {
    const Node* map = area.parent;
    while (map != nullptr && !is_html(*map, "map")) map = map->parent;
    return map != nullptr && (used_maps_.contains(map->element->value("name")) ||
                              used_maps_.contains(map->element->value("id")));
  }

  PageAudit& audit_;
  const Page& page_;
  std::unordered_set<std::string_view> used_maps_;
  std::unordered_map<const Node*, std::string> shown_texts_;
};

}  // namespace

void audit_images(PageAudit& audit) { ImageRules(audit).run(); }

}  // namespace octavo::auditor
