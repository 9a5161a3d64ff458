// How the details of these rules read.
#include "check/catalogue/metadata.hpp"

namespace octavo::checker {

std::string words_for(const LinkSuccessor& successor) {
  return successor.attributes.empty() ? "remove the link"
                                      : "write " + std::string(successor.attributes);
}

}  // namespace octavo::checker
