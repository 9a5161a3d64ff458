// Chooses the rendition for a French reader on a phone, and follows each chapter into it.
#include <cstdio>
#include <string>

#include <octavo/printable.hpp>
#include <octavo/renditions.hpp>

int main(int argc, char** argv) {
  if (argc != 2) {
    std::fputs("usage: switch_rendition BOOK\n", stderr);
    return 2;
  }
  try {
    const auto book = octavo::Publication::open(argv[1]);
    const octavo::Preferences reader{.languages = {"fr", "en"}, .width = 390, .height = 844};
    const std::string chosen = octavo::select_rendition(book, reader).package_path;
    std::printf("%s\n", octavo::printable(chosen).c_str());

    const octavo::RenditionMap map(book);
    for (const octavo::SpineItem& chapter : book.spine()) {
      const octavo::Cfi bookmark = octavo::make_cfi(book, {chapter.path});
      const octavo::MappedLocation there = map.map(bookmark.str(), book.package_path(), chosen);
      std::printf("%s\n", octavo::printable(bookmark.str() + " -> " + there.place.path).c_str());
    }
  } catch (const octavo::Error& error) {
    std::fprintf(stderr, "%s\n", octavo::printable(error.what()).c_str());
    return 1;
  }
}
