// Prints the title, the authors and the table of contents of a book.
#include <cstddef>
#include <iostream>
#include <string>
#include <vector>

#include <octavo/printable.hpp>
#include <octavo/publication.hpp>

namespace {

void print(const std::vector<octavo::NavEntry>& entries, std::size_t depth) {
  for (const octavo::NavEntry& entry : entries) {
    std::cout << std::string(2 * depth, ' ') << octavo::printable(entry.label) << '\n';
    print(entry.children, depth + 1);
  }
}

}  // namespace

int main(int argc, char** argv) try {
  if (argc != 2) {
    std::cerr << "usage: contents BOOK\n";
    return 2;
  }
  const auto book = octavo::Publication::open(argv[1]);
  std::cout << octavo::printable(book.metadata().title) << '\n';
  for (const octavo::Contributor& creator : book.metadata().creators) {
    std::cout << "by " << octavo::printable(creator.name.value) << '\n';
  }
  print(book.navigation().toc, 1);
  for (const octavo::Recovery& recovery : book.recoveries()) {
    std::cerr << "recovered: " << octavo::printable(recovery.message) << '\n';
  }
} catch (const std::exception& error) {
  std::cerr << octavo::printable(error.what()) << '\n';
  return 2;
}
