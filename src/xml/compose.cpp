#include "xml/compose.hpp"

#include <fmt/core.h>

#include "base/strings.hpp"
#include "xml/escape.hpp"

namespace octavo::xml {

std::string start_tag(std::string_view name, const NewAttributes& attributes) {
  std::string tag = fmt::format("<{}", name);
  for (const auto& [attribute, value] : attributes) {
    if (!value.empty()) tag += fmt::format(R"( {}="{}")", attribute, escape(value));
  }
  return tag + '>';
}

std::string empty_element(std::string_view name, const NewAttributes& attributes) {
  std::string tag = start_tag(name, attributes);
  return tag.insert(tag.size() - 1, "/");
}

std::string text_element(std::string_view name, const NewAttributes& attributes,
                         std::string_view text) {
  return fmt::format("{}{}</{}>", start_tag(name, attributes),
                     replace_all(escape_text(text), "\n", "&#10;"), name);
}

std::string qualify(std::string_view prefix, std::string_view local) {
  return prefix.empty() ? std::string(local) : fmt::format("{}:{}", prefix, local);
}

}  // namespace octavo::xml
