#include "repair/package/file_types.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

#include "base/encoding.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "publication/extensions.hpp"
#include "publication/image.hpp"
#include "publication/media_types.hpp"
#include "repair/mending.hpp"

namespace octavo::repair {
namespace {

/// The local name of the first tag, in lower case. Empty unless the text starts with markup.
std::string first_tag_of(std::string_view text) {
  text = trim(without_byte_order_mark(text));
  if (!text.starts_with('<')) return {};
  while (text.starts_with("<?") || text.starts_with("<!")) {
    const std::size_t end = text.find(text.starts_with("<!--") ? "-->" : ">");
    text.remove_prefix(std::min(text.find('<', end), text.size()));
  }
  if (text.empty()) return {};
  const std::string_view name = text.substr(1, text.find_first_of(" \t\r\n/>") - 1);
  return to_lower(name.substr(name.find(':') + 1));
}

std::string_view type_with_root(std::string_view name) {
  if (name == "html") return media_type::xhtml;
  if (name == "svg") return media_type::svg;
  if (name == "ncx") return media_type::ncx;
  if (name == "smil") return media_type::smil;
  return name == "dtbook" ? media_type::dtbook : "";
}

}  // namespace

std::string_view evident_media_type(const Draft& draft, std::string_view path) {
  constexpr std::size_t reach = 4096;
  const std::string start = draft.open(path)->take(reach);
  const std::string_view image = media::media_type_of(media::image_format_of(start));
  const std::string_view named = media_type::by_extension(path);
  // The signature of a bitmap is two letters, with which a text may start too.
  if (!image.empty() && named != media_type::css && named != "text/plain") return image;
  const std::string root = first_tag_of(decode_text(start).text);
  if (!type_with_root(root).empty()) return type_with_root(root);
  if (named == media_type::xhtml) return named;
  const bool doubtful =
      named == media_type::unknown || media_type::is_image(named) || named.ends_with("xml");
  return doubtful ? "" : named;
}

}  // namespace octavo::repair
