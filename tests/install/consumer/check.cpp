#include <octavo/check.hpp>
#include <octavo/publication.hpp>

// Succeeds for a valid book, if an Error of the library can be caught here too.
int main(int /*argc*/, char** argv) {
  try {
    octavo::Publication::open("missing.epub");
  } catch (const octavo::Error&) {
    return octavo::check(argv[1]).valid() ? 0 : 1;
  }
  return 1;
}
