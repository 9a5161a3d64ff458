#include "edit/junk.hpp"

#include <algorithm>

#include "base/strings.hpp"

namespace octavo::edit {

bool is_junk(std::string_view path) {
  return std::ranges::any_of(split(path, '/'), [](std::string_view segment) {
    const std::string name = to_lower(segment);
    const bool hidden = name.starts_with('.');
    return is_one_of(name, {".appledouble", ".directory", ".ds_store", ".fseventsd", ".git",
                            ".gitattributes", ".gitignore", ".gitkeep", ".hg", ".idea",
                            ".spotlight-v100", ".svn", ".trashes", ".vscode", "__macosx",
                            "desktop.ini", "ehthumbs.db", "thumbs.db"}) ||
           name.starts_with("._") || name.starts_with(".#") || name.starts_with(".octavo-") ||
           name.ends_with('~') || (hidden && name.ends_with(".swp"));
  });
}

}  // namespace octavo::edit
