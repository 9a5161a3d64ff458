#include "container/entry_name.hpp"

#include <vector>

#include "base/strings.hpp"

namespace octavo::container {

ResolvedName resolve_entry_name(std::string_view name) {
  const bool absolute = name.starts_with('/');
  const bool is_plain = !absolute && !name.starts_with('.') && !contains(name, "/.");
  if (is_plain || name.starts_with("//")) return {std::string(name), absolute};

  bool leads_out = absolute;
  std::vector<std::string_view> kept;
  for (const std::string_view segment : split(name.substr(absolute ? 1 : 0), '/')) {
    if (segment != "." && segment != "..") {
      kept.push_back(segment);
    } else if (segment == ".." && kept.empty()) {
      leads_out = true;
    } else if (segment == "..") {
      kept.pop_back();
    }
  }
  return {join(kept, "/"), leads_out};
}

}  // namespace octavo::container
