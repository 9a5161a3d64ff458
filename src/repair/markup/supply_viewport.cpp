#include <optional>
#include <string>

#include "base/strings.hpp"
#include "check/catalogue/dimensions.hpp"
#include "edit/dublin_core.hpp"
#include "publication/image.hpp"
#include "publication/media_types.hpp"
#include "repair/markup/page_size.hpp"
#include "repair/markup/revision.hpp"
#include "syntax/href.hpp"

namespace octavo::repair {
namespace {

using namespace markup;

/// That of the first picture, which in such a book is nearly always the page.
std::optional<PageSize> size_of_picture(Revision& revision) {
  const Draft& draft = revision.mending().draft;
  for (const Node* node : revision.tree().sources()) {
    if (!node->is_html({"img"}) && node->name().ns != xml::Ns::svg) continue;
    if (const auto size = stated_size_of(*node)) return size;
    const std::string_view url =
        node->has("src") ? node->value("src") : node->tag().value(xml::Ns::xlink, "href");
    const Href target = resolve_href(revision.path(), url);
    if (url.empty() || !target.is_local() || !draft.has(target.path)) continue;
    const media::ImageInfo image = media::read_image_info(*draft.open(target.path));
    if (image.width > 0) return PageSize{std::to_string(image.width), std::to_string(image.height)};
  }
  return std::nullopt;
}

/// What the package says of all pages, or else what the first page that has a size does.
std::optional<PageSize> size_of_book(Draft& draft) {
  const PackageEditor editor(draft, package_paths(draft)[0]);
  const opf::Metadata& metadata = editor.package().metadata;
  if (auto size = size_in_viewport(metadata.primary_value("rendition:viewport"))) return size;
  const std::string resolution =
      replace_all(legacy_value(metadata, "original-resolution"), "x", ",height=");
  if (auto size = size_in_viewport("width=" + resolution)) return size;
  for (const std::string& path : paths_of_types(draft, {media_type::xhtml})) {
    const auto page = xml::Document::parse(draft.read_text(path), draft.limits());
    for (const xml::Element* meta : page.root().descendants_named(xml::Ns::xhtml, "meta")) {
      if (auto size = meta->value("name") == "viewport" ? size_in_viewport(meta->value("content"))
                                                        : std::nullopt)
        return size;
    }
  }
  return std::nullopt;
}

void supply_viewports(Mending& mending) {
  const std::optional<PageSize> usual = size_of_book(mending.draft);
  revise_elements(
      mending, Looks::as_meant, [&](Revision& revision, Node& node, const Fault& /*fault*/) {
        std::optional<PageSize> size = size_in_viewport(node.value("content"));
        if (!size) size = usual ? usual : size_of_picture(revision);
        // A reading system without a size uses that of its screen.
        const bool is_svg = node.name().ns == xml::Ns::svg;
        if (!size)
          size = is_svg ? PageSize{"600", "800"} : PageSize{"device-width", "device-height"};
        Node* bearer = &node;
        if (node.is_html({"head"})) {
          node.append(*(bearer = &revision.tree().new_element(xml::Ns::xhtml, "meta", node)));
          bearer->set("name", "viewport");
        }
        give_size(*bearer, *size);
        revision.note_for_review("gave the page the size {} by {}", size->width, size->height);
      });
}

}  // namespace

extern constexpr Repair supply_viewport{
    .name = "supply-viewport",
    .safety = Safety::thorough,
    .stage = Stage::elements,
    .summary =
        "Gives a fixed-layout page that has no size that of the other pages, else that of its "
        "picture, else that of the screen.",
    .bad = R"(<head>...</head><body><img src="600x800.png" ...)",
    .good = R"(<head>...<meta name="viewport" content="width=600, height=800"/></head>)",
    .answers = {{rule::fixed_layout_without_viewport},
                {rule::malformed_viewport},
                {rule::invalid_viewport_dimension},
                {rule::repeated_viewport_dimension},
                {rule::viewport_without_dimension},
                {rule::fixed_layout_svg_without_view_box}},
    .apply = supply_viewports};

}  // namespace octavo::repair
