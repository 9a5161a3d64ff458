// How the details of these rules read.
#include "check/catalogue/container.hpp"

namespace octavo::checker {

std::string words_for(ZipField field) {
  using enum ZipField;
  switch (field) {
    case name:
      return "name";
    case method:
      return "compression method";
    case checksum:
      return "checksum";
    case size:
      return "size";
  }
  return {};
}

}  // namespace octavo::checker
